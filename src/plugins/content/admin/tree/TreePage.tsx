import { Button } from '@strapi/design-system';
import { Folder } from '@strapi/icons';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import type { OutlineNode } from '../../../../contracts/arranging';
import { useAction } from '../../../../panel/api/actions';
import { api } from '../../../../panel/api/client';
import { useAnswer } from '../../../../panel/api/queries';
import { useDialog } from '../../../../panel/components/Dialog';
import { SelectField } from '../../../../panel/components/fields';
import { PageFrame } from '../../../../panel/components/PageFrame';
import type { MenuEntry } from '../../../../panel/components/RowMenu';
import { Empty, Loaded } from '../../../../panel/components/states';
import { useViewState } from '../../../../panel/components/view-state';
import { NewPageButton } from '../../../../panel/items/NewPageButton';
import { NEW_PAGE, pathTo } from '../../../../panel/paths';
import { OneCollection, useChosenCollection } from '../collections/OneCollection';
import { MoveDialog } from './MoveDialog';
import { SectionDialog } from './SectionDialog';
import { Tree } from './Tree';

export default function TreePage(): ReactNode {
  const view = useViewState();
  const navigate = useNavigate();
  const action = useAction();
  const { dialog, open, close } = useDialog();
  const { id: collectionId = '', languages = [] } = useChosenCollection() ?? {};
  const language =
    languages.length > 1
      ? (languages.find((one) => one === view.get('language')) ?? languages[0])
      : undefined;
  const params = { idOrSlug: collectionId };
  const outline = useAnswer(
    'GET /api/collections/:idOrSlug/outline',
    collectionId ? { params, query: { language } } : null,
  );
  const shared = { collectionId, onClose: close };

  function entriesFor(node: OutlineNode, reveal: () => void): (MenuEntry | false)[] {
    const search = new URLSearchParams({ collection: collectionId, parent: node.slug }).toString();
    const remove = (): Promise<unknown> =>
      api.call('DELETE /api/collections/:idOrSlug/sections', { params, query: { section: node.slug } });
    function addSection(): void {
      reveal();
      open(<SectionDialog {...shared} parent={node} />);
    }
    return [
      { label: 'Move to…', onSelect: () => open(<MoveDialog {...shared} subject={node} />) },
      { label: 'Rename', onSelect: () => open(<SectionDialog {...shared} node={node} />) },
      {
        label: 'New page inside',
        onSelect: () => navigate({ pathname: pathTo('editor', NEW_PAGE), search }),
      },
      { label: 'New section inside', onSelect: addSection },
      node.status === 'published' && { label: 'Read', onSelect: () => window.location.assign(node.url) },
      node.id === null &&
        node.children.length === 0 && {
          label: 'Remove',
          danger: true,
          onSelect: () => action.run(remove, 'The section is removed.'),
        },
    ];
  }

  const actions = collectionId && (
    <>
      <Button
        variant="secondary"
        size="M"
        startIcon={<Folder />}
        onClick={() => open(<SectionDialog {...shared} />)}
      >
        New section
      </Button>
      <NewPageButton collection={collectionId} />
    </>
  );
  const filters = language && (
    <SelectField
      label="Language"
      options={languages.map((code): [string, string] => [code, code])}
      {...view.bind('language')}
      value={language}
    />
  );
  return (
    <PageFrame
      title="Arrange"
      subtitle="The navigation as readers get it. A change holds at once."
      actions={actions}
    >
      <OneCollection filters={filters}>
        {() => (
          <Loaded query={outline}>
            {(nodes) =>
              nodes.length === 0 ? (
                <Empty title="Nothing to arrange yet">
                  Start a page, or move one here from another collection.
                </Empty>
              ) : (
                <Tree
                  key={`${collectionId} ${language}`}
                  collectionId={collectionId}
                  nodes={nodes}
                  entriesFor={entriesFor}
                />
              )
            }
          </Loaded>
        )}
      </OneCollection>
      {dialog}
    </PageFrame>
  );
}
