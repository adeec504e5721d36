import { useEffect, useState, type ReactNode } from 'react';
import { Choices } from '../../../../panel/components/Choices';
import { useCan } from '../../../../panel/permissions';
import { slots } from '../../../../panel/slots';
import { TheirVersion } from './Conflict';
import { Details } from './Details';
import { inConflict } from './draft';
import { Files } from './Files';
import { Preview } from './Preview';
import type { Editing } from './use-editing';

const THEIRS = 'Their version';

export function SidePane({ editing }: { editing: Editing }): ReactNode {
  const { state, draft, source, readOnly } = editing;
  const can = useCan();
  const [chosen, choose] = useState('Preview');
  const conflict = inConflict(state);
  useEffect(() => {
    if (conflict) choose(THEIRS);
  }, [conflict]);

  const views = new Map<string, ReactNode>([
    ['Preview', <Preview editing={editing} />],
    ['Details', <Details editing={editing} />],
    ['Files', <Files editing={editing} />],
  ]);
  for (const { label, capability, Component } of slots.editorTabs) {
    if (!can(capability) || readOnly) continue;
    views.set(
      label,
      <Component
        itemId={state.saved?.id}
        collectionId={state.form.collectionId}
        page={state.form}
        saved={state.edits.markdown === undefined}
        change={draft.change}
        goToLine={(line) => source.goToLine(line)}
      />,
    );
  }
  if (conflict && state.saved) views.set(THEIRS, <TheirVersion editing={editing} theirs={state.saved} />);
  const shown = views.has(chosen) ? chosen : 'Preview';

  return (
    <div className="hub-sheet editor-pane">
      <Choices
        label="Beside the text"
        options={Object.fromEntries([...views.keys()].map((name) => [name, name]))}
        value={shown}
        onChange={choose}
      />
      <section key={shown} className="editor-side" aria-label={shown} tabIndex={0}>
        {views.get(shown)}
      </section>
    </div>
  );
}
