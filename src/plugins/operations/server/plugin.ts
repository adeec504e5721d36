import { sweepIncoming } from '../../../platform/files';
import { defineJob } from '../../../platform/jobs';
import { latencies } from '../../../platform/metrics';
import { definePlugin } from '../../../platform/plugin';
import { examineInstallation } from './doctor';
import { healthEndpoints } from './health';
import { metricsEndpoint, scrapeByToken, watchProcess } from './metrics';
import { referenceEndpoints } from './reference';

const sweep = defineJob({ name: 'sweep-incoming', cron: '17 * * * *', run: sweepIncoming });

export default definePlugin({
  name: 'operations',
  middlewares: [scrapeByToken()],
  endpoints: [...healthEndpoints, metricsEndpoint, ...referenceEndpoints],
  jobs: [sweep],
  start: watchProcess,
  status: () => Promise.resolve({ latency: latencies() }),
  doctor: examineInstallation,
});
