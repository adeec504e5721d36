import { IconButton } from '@strapi/design-system';
import { Paperclip } from '@strapi/icons';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { LIMITS } from '../../../../contracts/limits';
import { FORMATS } from './formats';
import type { Editing } from './use-editing';

export function SourcePane({ editing }: { editing: Editing }): ReactNode {
  const { source, draft, state, readOnly, attach } = editing;
  const holder = useRef<HTMLDivElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => holder.current?.replaceChildren(source.view.dom), [source]);

  return (
    <section className="hub-sheet editor-pane" aria-label="Source">
      <input
        className="editor-title"
        aria-label="Title"
        placeholder="Title"
        dir="auto"
        autoFocus={state.saved === null}
        maxLength={LIMITS.titleLength}
        readOnly={readOnly}
        value={state.form.title}
        onChange={(event) => draft.change({ title: event.target.value })}
      />
      <div ref={holder} className="editor-source" />
      {!readOnly && (
        <div className="editor-tools" role="group" aria-label="Formatting">
          {FORMATS.map(({ label, icon: Icon, run }) => (
            <IconButton
              key={label}
              label={label}
              variant="ghost"
              onClick={() => run(source.view) && source.view.focus()}
            >
              <Icon />
            </IconButton>
          ))}
          <IconButton label="Attach a file" variant="ghost" onClick={() => picker.current?.click()}>
            <Paperclip />
          </IconButton>
          <input
            ref={picker}
            type="file"
            multiple
            hidden
            onChange={({ target }) => {
              attach([...(target.files ?? [])]);
              target.value = '';
            }}
          />
        </div>
      )}
    </section>
  );
}
