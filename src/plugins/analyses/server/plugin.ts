import { definePlugin } from '../../../platform/plugin';
import { noteEndpoints } from './notes/endpoints';
import { reviewEndpoints } from './reviews/endpoints';
import { analysisJob, resumeJob } from './tasks/worker';
import { workflowEndpoints } from './workflows/endpoints';

export default definePlugin({
  name: 'analyses',
  endpoints: [...reviewEndpoints, ...workflowEndpoints, ...noteEndpoints],
  jobs: [analysisJob, resumeJob],
});
