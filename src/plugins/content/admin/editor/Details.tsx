import type { ReactNode } from 'react';
import { useAnswer } from '../../../../panel/api/queries';
import { LongTextField, TextField, type Bound } from '../../../../panel/components/fields';
import type { TreeNode } from '../../../../contracts/collections';
import { LIMITS } from '../../../../contracts/limits';
import type { Form } from './form';
import { TagsField } from './TagsField';
import type { Editing } from './use-editing';

const FOLDER_DEPTH = 4;

function foldersOf(nodes: TreeNode[]): string[] {
  return nodes
    .filter(({ hasChildren }) => hasChildren)
    .flatMap(({ slug, children }) => [slug, ...foldersOf(children)]);
}

export function Details({ editing: { draft, state, readOnly } }: { editing: Editing }): ReactNode {
  const { collectionId, slug, title } = state.form;
  const tree = useAnswer('GET /api/collections/:idOrSlug/tree', {
    params: { idOrSlug: collectionId },
    query: { depth: FOLDER_DEPTH },
  });
  const ownName = slug.split('/').at(-1) || title;

  function bind<K extends keyof Form>(name: K): Bound<Form[K]> & { disabled: boolean } {
    return {
      name,
      value: state.form[name],
      onChange: (value) => draft.change({ [name]: value }),
      disabled: readOnly,
    };
  }

  return (
    <div className="hub-stack">
      <LongTextField
        label="Description"
        hint="Shown in lists and link previews."
        maxLength={LIMITS.descriptionLength}
        {...bind('description')}
      />
      <TagsField {...bind('tags')} />
      <TextField
        label="Address"
        hint="guide/install stands under guide, unless a moderator has put it elsewhere. An old address keeps working."
        placeholder="Made from the title"
        maxLength={LIMITS.slugLength}
        suggestions={foldersOf(tree.data ?? []).map((folder) => `${folder}/${ownName}`)}
        {...bind('slug')}
      />
      <div className="hub-pair">
        <TextField
          label="Position"
          type="number"
          step="any"
          hint="Lower comes first among its siblings."
          {...bind('position')}
        />
        <TextField
          label="Review by"
          type="date"
          hint="After this day it is listed as stale."
          {...bind('reviewBy')}
        />
      </div>
      <div className="hub-pair">
        <TextField
          label="Language"
          hint="A code such as en or zh-CN. Empty takes the collection’s."
          {...bind('language')}
        />
      </div>
    </div>
  );
}
