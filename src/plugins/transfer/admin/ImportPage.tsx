import { LinkButton } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router-dom';
import { useAnswer } from '../../../panel/api/queries';
import { Card } from '../../../panel/components/Card';
import { Notice } from '../../../panel/components/Notice';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Progress } from '../../../panel/components/Progress';
import { Loaded } from '../../../panel/components/states';
import { When } from '../../../panel/components/When';
import { counted } from '../../../panel/format';
import { PATHS } from '../../../panel/paths';
import type { ImportTask } from '../../../contracts/imports';
import { ImportStatus, isUnderWay, POLL_MS } from './ImportStatus';
import { Report } from './Report';

function outcome({ report, error, progress }: ImportTask): ReactNode {
  if (report) return <Report report={report} />;
  if (error)
    return (
      <Notice tone="danger" title="The import failed.">
        {error}
      </Notice>
    );
  return (
    <Card title="Importing">
      <Progress label="Pages imported" {...progress} />
      <p className="hub-muted" role="status">
        {progress.total
          ? `${progress.done.toLocaleString('en')} of ${counted(progress.total, 'page')}.`
          : 'Reading the zip.'}{' '}
        It goes on if you leave this page.
      </p>
    </Card>
  );
}

export default function ImportPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useAnswer(
    'GET /api/imports/:id',
    { params: { id } },
    { refreshInterval: (latest) => (latest && !isUnderWay(latest) ? 0 : POLL_MS) },
  );
  const task = query.data;
  return (
    <PageFrame
      title={task?.fileName ?? 'Import'}
      back={{ to: PATHS.imports, label: 'Imports' }}
      subtitle={
        task && (
          <>
            <ImportStatus task={task} />
            <span>
              Into {task.collection}, <When time={task.createdAt} />
            </span>
          </>
        )
      }
      actions={
        task?.report && (
          <LinkButton
            tag={Link}
            size="M"
            to={`${PATHS.pages}?collection=${task.collectionId}${task.draft ? '&set=moderation.draft' : ''}`}
          >
            See the pages
          </LinkButton>
        )
      }
    >
      <Loaded query={query}>{outcome}</Loaded>
    </PageFrame>
  );
}
