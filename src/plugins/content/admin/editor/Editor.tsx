import { useEffect, type ReactNode } from 'react';
import { useDialog } from '../../../../panel/components/Dialog';
import { FormDialog } from '../../../../panel/components/FormDialog';
import { PageFrame } from '../../../../panel/components/PageFrame';
import { StatusLabel } from '../../../../panel/items/StatusLabel';
import { PATHS } from '../../../../panel/paths';
import type { Collection } from '../../../../contracts/collections';
import type { Item } from '../../../../contracts/items';
import { EditorActions } from './EditorActions';
import { hasEdits } from './form';
import { Notices } from './Notices';
import { SidePane } from './SidePane';
import { SourcePane } from './SourcePane';
import { TemplateChoice } from './TemplateChoice';
import { useEditing, type Editing } from './use-editing';

interface Props {
  item: Item | null;
  collections: Collection[];
  /** Where a new page starts out. */
  collectionId: string;
  /** The slug that it goes under there. */
  parent?: string;
  onCreated: (id: string) => void;
}

function progressOf({ activity, state: { saved, edits } }: Editing): string {
  if (activity) return `${activity}…`;
  if (hasEdits(edits)) return 'Unsaved changes';
  return saved ? `Saved as version ${saved.version}` : 'Not saved yet';
}

export function Editor({ item, collections, collectionId, parent, onCreated }: Props): ReactNode {
  const editing = useEditing(item, collectionId, parent);
  const {
    draft,
    state: { saved, form },
  } = editing;
  const { dialog, open, close } = useDialog();
  useEffect(() => {
    if (!item && saved) onCreated(saved.id);
  }, [saved?.id]);

  function askToDiscard(): void {
    open(
      <FormDialog
        title="Discard unsaved changes"
        action="Discard"
        danger
        onSubmit={() => Promise.resolve(draft.discard())}
        onClose={close}
      >
        <p>The editor goes back to what was last saved.</p>
      </FormDialog>,
    );
  }

  const home = saved ? (
    <span>{collections.find(({ id }) => id === saved.collectionId)?.name}</span>
  ) : (
    <label className="editor-collection">
      Collection
      <select
        value={form.collectionId}
        onChange={(event) => draft.change({ collectionId: event.target.value })}
      >
        {collections.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <PageFrame
      width="full"
      title={saved?.title ?? 'New page'}
      back={{ to: PATHS.pages, label: 'Pages' }}
      subtitle={
        <>
          {saved && <StatusLabel item={saved} />}
          {home}
          {!saved && parent && form.collectionId === collectionId && <span>under {parent}</span>}
          <span aria-hidden>·</span>
          <span role="status">{progressOf(editing)}</span>
        </>
      }
      actions={<EditorActions editing={editing} onDiscard={askToDiscard} />}
    >
      <Notices editing={editing} onDiscard={askToDiscard} />
      <TemplateChoice editing={editing} />
      <div className="editor-panes">
        <SourcePane editing={editing} />
        <SidePane editing={editing} />
      </div>
      {dialog}
    </PageFrame>
  );
}
