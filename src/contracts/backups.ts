import { z } from 'zod';
import { Time } from './common';
import { route } from './route';

export const BackupStatus = z
  .object({
    obstacle: z.string().nullable().describe('Why no backup can be made, if none can'),
    running: z.boolean().describe('One is being downloaded from this process'),
    databaseBytes: z.int().describe('With its indexes. In a backup it takes far less'),
    attachments: z.int(),
    attachmentBytes: z.int(),
    automatic: z
      .object({ hours: z.number(), kept: z.int(), latestAt: Time.nullable() })
      .nullable()
      .describe('The backups that the hub writes into its data folder'),
  })
  .meta({ id: 'BackupStatus' });
export type BackupStatus = z.output<typeof BackupStatus>;

export const backupRoutes = {
  download: route({
    method: 'GET',
    path: '/api/super-admin/backup',
    capability: 'System.Admin',
    cookie: true,
    summary: 'Make a backup of every tenant, as `techdocs backup` does, and send it as it is made',
    produces: ['application/x-tar'],
  }),
  status: route({
    method: 'GET',
    path: '/api/super-admin/backup/status',
    capability: 'System.Admin',
    summary: 'What a backup would hold, and whether one can be made',
    response: BackupStatus,
  }),
};
