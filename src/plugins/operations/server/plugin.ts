import { sweepIncoming } from '../../../platform/files';
import { defineJob } from '../../../platform/jobs';
import { latencies } from '../../../platform/metrics';
import { definePlugin } from '../../../platform/plugin';
import { sweepCounts } from '../../../platform/rate-limit';
import { backupEndpoints } from './backup';
import { examineInstallation } from './doctor';
import { healthEndpoints } from './health';
import { metricsEndpoint, scrapeByToken, watchProcess } from './metrics';
import { referenceEndpoints } from './reference';
import { forgetStore, noteStore } from './storage/move';

const sweep = defineJob({
  name: 'sweep-incoming',
  cron: '17 * * * *',
  async run() {
    await sweepIncoming();
    await sweepCounts();
  },
});

export default definePlugin({
  name: 'operations',
  middlewares: [scrapeByToken()],
  endpoints: [...healthEndpoints, metricsEndpoint, ...referenceEndpoints, ...backupEndpoints],
  jobs: [sweep],
  async start() {
    watchProcess();
    await noteStore();
  },
  stop: forgetStore,
  status: () => Promise.resolve({ latency: latencies() }),
  doctor: examineInstallation,
});
