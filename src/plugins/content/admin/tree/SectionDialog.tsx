import { useState, type ReactNode } from 'react';
import type { OutlineNode } from '../../../../contracts/arranging';
import { LIMITS } from '../../../../contracts/limits';
import { api } from '../../../../panel/api/client';
import { TextField } from '../../../../panel/components/fields';
import { FormDialog } from '../../../../panel/components/FormDialog';

interface Props {
  collectionId: string;
  /** The node to rename. Without one, a section is added. */
  node?: OutlineNode;
  parent?: OutlineNode;
  onClose: () => void;
}

function hintFor(node: OutlineNode | undefined): string {
  if (!node) return 'Readers see it once it holds a published page.';
  return node.id === null
    ? 'No address changes.'
    : 'Its label in the navigation. The page keeps its own title.';
}

export function SectionDialog({ collectionId, node, parent, onClose }: Props): ReactNode {
  const [title, setTitle] = useState(node?.title ?? '');
  const params = { idOrSlug: collectionId };
  const save = (): Promise<unknown> =>
    node
      ? api.call('PATCH /api/collections/:idOrSlug/sections', { params, body: { section: node.slug, title } })
      : api.call('POST /api/collections/:idOrSlug/sections', {
          params,
          body: { title, parent: parent?.slug },
        });
  return (
    <FormDialog
      title={node ? `Rename ${node.title}` : `New section${parent ? ` in ${parent.title}` : ''}`}
      action={node ? 'Rename' : 'Add section'}
      success={node ? 'It is renamed.' : 'The section is added, at the end.'}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField
        label="Title"
        name="title"
        hint={hintFor(node)}
        required
        maxLength={LIMITS.titleLength}
        value={title}
        onChange={setTitle}
      />
    </FormDialog>
  );
}
