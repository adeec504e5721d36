import { mdiPaperclip } from '@mdi/js';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Attachment } from '../../contracts/attachments';
import { withoutPath } from '../../contracts/sub-path';
import { setup } from '../core/opening';
import { hub } from '../core/hub';
import { useAction } from '../core/use-action';
import { useLoad } from '../core/use-load';
import { Prose } from '../docs/prose';
import { Button } from '../ui/button';
import { Loaded, Notice, Refusal } from '../ui/states';
import type { Draft } from './use-draft';

function Preview({ draft: { text, item } }: { draft: Draft }): VNode {
  const body = { markdown: text.markdown, collectionId: text.collectionId, slug: item?.slug };
  const load = useLoad((signal) => hub.call('POST /api/preview', { body, signal }), [text.markdown]);
  return (
    <section class="preview card stack" aria-label="Preview">
      <Loaded from={load}>
        {({ html, warnings }) => (
          <>
            {warnings.map(({ line, message }) => (
              <Notice key={`${line} ${message}`}>
                Line {line}: {message}
              </Notice>
            ))}
            {html ? <Prose html={html} /> : <small>Nothing is written yet.</small>}
          </>
        )}
      </Loaded>
    </section>
  );
}

function linkTo({ name, mediaType, url }: Attachment): string {
  return `${mediaType.startsWith('image/') ? '!' : ''}[${name.replace(/[\\[\]*`<]/g, '\\$&')}](${withoutPath(setup.whereabouts.basePath, url)})`;
}

export function MarkdownField({ draft, locked }: { draft: Draft; locked: boolean }): VNode {
  const [previewing, setPreviewing] = useState(false);
  const source = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const upload = useAction();

  function attach(event: Event, chosen: FileList | null | undefined): void {
    const files = [...(chosen ?? [])];
    if (locked || files.length === 0) return;
    event.preventDefault();
    upload.run(async () => {
      const { id } = await draft.save();
      for (const file of files) {
        const body = new FormData();
        body.set('file', file);
        const link = linkTo(await hub.call('POST /api/items/:id/attachments', { params: { id }, body }));
        const box = source.current;
        if (!box) return;
        box.setRangeText(link, box.selectionEnd, box.selectionEnd, 'end');
        draft.type({ markdown: box.value });
      }
    });
  }

  return (
    <div class="markdown-field field">
      <div class="tab-bar">
        <button type="button" aria-pressed={!previewing} onClick={() => setPreviewing(false)}>
          Markdown
        </button>
        <button type="button" aria-pressed={previewing} onClick={() => setPreviewing(true)}>
          Preview
        </button>
        {!locked && (
          <div>
            <Button icon={mdiPaperclip} busy={upload.busy} onClick={() => picker.current?.click()}>
              Attach
            </Button>
          </div>
        )}
      </div>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={(event) => {
          attach(event, event.currentTarget.files);
          event.currentTarget.value = '';
        }}
      />
      <Refusal error={upload.error} />
      <textarea
        ref={source}
        class="source"
        aria-label="Markdown"
        placeholder="Write in Markdown. Paste or drop a picture to attach it."
        hidden={previewing}
        readOnly={locked}
        value={draft.text.markdown}
        onInput={(event) => draft.type({ markdown: event.currentTarget.value })}
        // An office program puts a picture of the text beside the text itself.
        onPaste={(event) =>
          event.clipboardData?.types.includes('text/plain') || attach(event, event.clipboardData?.files)
        }
        onDrop={(event) => attach(event, event.dataTransfer?.files)}
      />
      {previewing && <Preview draft={draft} />}
    </div>
  );
}
