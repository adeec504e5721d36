import { useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { api, messageOf } from '../../../../panel/api/client';
import { useRefresh } from '../../../../panel/api/queries';
import { useMember } from '../../../../panel/member';
import type { Attachment } from '../../../../contracts/attachments';
import type { Item } from '../../../../contracts/items';
import { Draft, type DraftState } from './draft';
import { hasEdits } from './form';
import { attachmentMarkdown } from './markdown-links';
import { Source } from './source';

export interface Editing {
  draft: Draft;
  state: DraftState;
  source: Source;
  readOnly: boolean;
  /** What is going on, such as "Saving". */
  activity: string | undefined;
  /** Why the last piece of work failed. */
  failure: unknown;
  work: (activity: string, task: () => Promise<unknown>) => void;
  attach: (files: File[]) => void;
}

function isReadOnly({ saved }: DraftState): boolean {
  return saved !== null && !saved.can.includes('edit');
}

async function upload(draft: Draft, file: File): Promise<Attachment> {
  const { saved, form } = draft.state;
  // The first save fixes the page's address, which is made from its title.
  if (!saved && !form.title.trim()) throw new Error('Give the page a title before you attach a file.');
  const { id } = await draft.save();
  const body = new FormData();
  body.append('file', file);
  return api.call('POST /api/items/:id/attachments', { params: { id }, body }).catch((cause: unknown) => {
    throw new Error(`${file.name} was not attached. ${messageOf(cause)}`, { cause });
  });
}

export function useEditing(item: Item | null, collectionId: string, parent?: string): Editing {
  const memberId = useMember().id;
  const refresh = useRefresh();
  const [activity, setActivity] = useState<string>();
  const [failure, setFailure] = useState<unknown>();
  const [draft] = useState(() => new Draft(memberId, item, collectionId, parent));
  const [source] = useState(
    () =>
      new Source(draft.state.form.markdown, {
        onChange: (markdown) => draft.change({ markdown }),
        onFiles: attach,
      }),
  );
  const state = useSyncExternalStore(draft.subscribe, () => draft.state);
  const readOnly = isReadOnly(state);

  function work(name: string, task: () => Promise<unknown>): void {
    setActivity(name);
    setFailure(undefined);
    void task()
      .catch(setFailure)
      .finally(() => {
        setActivity(undefined);
        void refresh();
      });
  }

  function attach(files: File[]): void {
    if (isReadOnly(draft.state)) return;
    work('Attaching', async () => {
      for (const [index, file] of files.entries()) {
        await source.insert(
          upload(draft, file).then((added) => (index > 0 ? '\n\n' : '') + attachmentMarkdown(added)),
        );
      }
    });
  }

  useLayoutEffect(() => source.show(draft.state.form.markdown), [source, draft, state]);
  useEffect(() => source.setReadOnly(readOnly), [source, readOnly]);
  useEffect(() => () => source.view.destroy(), [source]);
  useEffect(() => {
    function saveOnShortcut(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 's') return;
      event.preventDefault();
      if (!isReadOnly(draft.state) && hasEdits(draft.state.edits)) work('Saving', () => draft.save());
    }
    function warnOfLoss(event: BeforeUnloadEvent): void {
      if (!draft.state.safe) event.preventDefault();
    }
    const ending = new AbortController();
    window.addEventListener('keydown', saveOnShortcut, ending);
    window.addEventListener('beforeunload', warnOfLoss, ending);
    return () => ending.abort();
  }, [draft]);

  return { draft, state, source, readOnly, activity, failure, work, attach };
}
