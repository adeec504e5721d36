import { Button } from '@strapi/design-system';
import { Download } from '@strapi/icons';
import type { ReactNode } from 'react';
import type { BackupStatus } from '../../../contracts/backups';
import { useAction } from '../../../panel/api/actions';
import { download } from '../../../panel/api/download';
import { useAnswer } from '../../../panel/api/queries';
import { Card, Facts } from '../../../panel/components/Card';
import { Notice } from '../../../panel/components/Notice';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Loaded } from '../../../panel/components/states';
import { When } from '../../../panel/components/When';
import { counted, fileSize } from '../../../panel/format';

const POLL_MS = 3000;

function Now({ obstacle, running, databaseBytes, attachments, attachmentBytes }: BackupStatus): ReactNode {
  const action = useAction();
  const start = (): void =>
    action.run(() => download('/api/super-admin/backup'), 'The backup will appear among your downloads.');
  if (obstacle !== null && !running) return <Notice tone="warning">{obstacle}</Notice>;
  return (
    <Card title="Back up now">
      <Facts
        facts={{
          Database: `${fileSize(databaseBytes)}, before it is compressed`,
          Attachments: `${counted(attachments, 'file')}, ${fileSize(attachmentBytes)}`,
        }}
      />
      <p className="hub-muted">
        The file is not encrypted, and whoever has it can sign in as anyone. To bring it back, run{' '}
        <span className="hub-code">techdocs restore</span> on a stopped hub.
      </p>
      {running && <Notice>A backup is being made and sent. The hub goes on serving meanwhile.</Notice>}
      <div>
        <Button startIcon={<Download />} disabled={running} onClick={start}>
          Download a backup
        </Button>
      </div>
    </Card>
  );
}

function Automatic({ hours, kept, latestAt }: NonNullable<BackupStatus['automatic']>): ReactNode {
  return (
    <Card title="Automatic backups">
      <Facts
        facts={{
          Every: counted(hours, 'hour'),
          Kept: `The latest ${kept}`,
          Latest: latestAt ? <When time={latestAt} /> : 'None yet',
        }}
      />
      <p className="hub-muted">They are on the hub’s own disk, so keep a downloaded one elsewhere.</p>
    </Card>
  );
}

export default function BackupPage(): ReactNode {
  const status = useAnswer('GET /api/super-admin/backup/status', {}, { refreshInterval: POLL_MS });
  return (
    <PageFrame
      title="Backup"
      subtitle="Every tenant’s pages, attachments and members, as they are at one moment."
    >
      <Loaded query={status}>
        {(answer) => (
          <>
            <Now {...answer} />
            {answer.automatic && <Automatic {...answer.automatic} />}
          </>
        )}
      </Loaded>
    </PageFrame>
  );
}
