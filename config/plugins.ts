import { secret } from '../src/platform/secrets';
import { PLUGIN_ORDER } from '../src/plugins/order';

export default (): object => ({
  'users-permissions': {
    config: { jwtSecret: secret('reader-tokens'), jwt: { expiresIn: '14d' }, ratelimit: { enabled: false } },
  },
  'content-releases': { enabled: false },
  'review-workflows': { enabled: false },
  ...Object.fromEntries(
    PLUGIN_ORDER.map((name) => [name, { enabled: true, resolve: `./src/plugins/${name}` }]),
  ),
});
