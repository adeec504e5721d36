import { useState, type ReactNode } from 'react';
import { Link, useLocation, useNavigate, useParams, useSearchParams } from 'react-router-dom';
import { api } from '../../../../panel/api/client';
import { useOnce } from '../../../../panel/api/queries';
import { PageFrame } from '../../../../panel/components/PageFrame';
import { Empty, Loaded } from '../../../../panel/components/states';
import { useCollections } from '../../../../panel/items/collections';
import { NEW_PAGE, PATHS, pathTo } from '../../../../panel/paths';
import { useCan } from '../../../../panel/permissions';
import { Editor } from './Editor';

function OpenEditor({ id, onCreated }: { id: string; onCreated: (id: string) => void }): ReactNode {
  const [search] = useSearchParams();
  const manages = useCan()('Collections.Manage');
  const collections = useCollections();
  const item = useOnce(id, async () =>
    id === NEW_PAGE ? null : api.call('GET /api/items/:id/working', { params: { id } }),
  );
  const wanted = search.get('collection');
  const home =
    collections.data?.find((one) => one.id === wanted || one.slug === wanted) ?? collections.data?.[0];

  if (item.data !== undefined && collections.data && (item.data ?? home)) {
    return (
      <Editor
        item={item.data}
        collections={collections.data}
        collectionId={home?.id ?? ''}
        parent={search.get('parent') ?? undefined}
        onCreated={onCreated}
      />
    );
  }
  const nowhere = (
    <Empty title="A page needs a collection to live in">
      {manages ? <Link to={PATHS.collections}>Add a collection</Link> : 'Ask a moderator to add one.'}
    </Empty>
  );
  return (
    <PageFrame
      title={id === NEW_PAGE ? 'New page' : 'Edit a page'}
      back={{ to: PATHS.pages, label: 'Pages' }}
    >
      <Loaded query={item}>{() => <Loaded query={collections}>{() => nowhere}</Loaded>}</Loaded>
    </PageFrame>
  );
}

export default function EditorPage(): ReactNode {
  const { id = NEW_PAGE } = useParams();
  const { key } = useLocation();
  const navigate = useNavigate();
  const [created, setCreated] = useState<{ id: string; key: string }>();
  // The first save changes the address, and must not interrupt the typing.
  const opened = id === created?.id ? { id: NEW_PAGE, key: created.key } : { id, key };

  function keepOpen(newId: string): void {
    setCreated({ id: newId, key });
    navigate(pathTo('editor', newId), { replace: true });
  }
  return <OpenEditor key={opened.key} id={opened.id} onCreated={keepOpen} />;
}
