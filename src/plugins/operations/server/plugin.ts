import { definePlugin } from '../../../platform/plugin';
import { examineInstallation } from './doctor';
import { healthEndpoints } from './health';
import { referenceEndpoints } from './reference';

export default definePlugin({
  name: 'operations',
  endpoints: [...healthEndpoints, ...referenceEndpoints],
  doctor: examineInstallation,
});
