import { LinkButton } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router-dom';
import { useRows } from '../../../panel/api/queries';
import { Choices } from '../../../panel/components/Choices';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Loaded } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { PATHS, pathTo } from '../../../panel/paths';
import { useCan } from '../../../panel/permissions';
import { Entries } from './Entries';
import { Versions } from './Versions';

export default function HistoryPage(): ReactNode {
  const { id = '' } = useParams();
  const view = useViewState();
  const audits = useCan()('Audit.List');
  const tab = view.bind('view', 'versions');
  const showsTrail = audits && tab.value === 'trail';
  const paging = showsTrail ? { size: 1 } : view.paging;
  const versions = useRows('GET /api/items/:id/versions', {
    params: { id },
    query: { ...paging, includeDeleted: audits },
  });
  const deleted = view.get('from') === 'trash';
  const edit = (
    <LinkButton tag={Link} to={pathTo('editor', id)} variant="tertiary" size="M">
      Open in the editor
    </LinkButton>
  );

  return (
    <PageFrame
      title="History"
      subtitle={versions.data?.rows[0]?.title}
      back={deleted ? { to: PATHS.trash, label: 'Trash' } : { to: PATHS.pages, label: 'Pages' }}
      actions={!deleted && edit}
    >
      {audits && <Choices label="Record" options={{ versions: 'Versions', trail: 'Audit trail' }} {...tab} />}
      {showsTrail ? (
        <Entries terms={{ kind: 'item', refId: id }} />
      ) : (
        <Loaded query={versions}>{(found) => <Versions id={id} {...found} />}</Loaded>
      )}
    </PageFrame>
  );
}
