import { importRoutes } from '../../../contracts/imports';
import { handle } from '../../../platform/http/endpoint';
import { definePlugin } from '../../../platform/plugin';
import { sendExport } from './exporting/export-zip';
import { importJob, resumeImports } from './tasks/job';
import { startTask } from './tasks/start-task';
import { findTask, listTasks } from './tasks/task';
import { uploadFile } from './uploading/upload-file';

export default definePlugin({
  name: 'transfer',
  endpoints: [
    handle(importRoutes.upload, ({ actor, params, ctx }) => uploadFile(actor, params.id, ctx)),
    handle(importRoutes.export, ({ actor, params, ctx }) => sendExport(ctx, actor, params.idOrSlug)),
    handle(importRoutes.start, ({ actor, query, ctx }) => startTask(actor, query, ctx)),
    handle(importRoutes.list, ({ actor, query }) => listTasks(actor, query)),
    handle(importRoutes.get, ({ actor, params }) => findTask(actor, params.id)),
  ],
  jobs: [importJob],
  start: resumeImports,
});
