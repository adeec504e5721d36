import { LIMITS } from '../src/contracts/limits';
import { secret } from '../src/platform/secrets';
import { hosting } from '../src/settings';

const SIGN_IN = LIMITS.signInDays * 86_400;

export default (): object => ({
  auth: {
    secret: secret('panel-tokens'),
    cookie: { path: hosting.basePath + hosting.panelPath },
    sessions: {
      idleRefreshTokenLifespan: SIGN_IN,
      idleSessionLifespan: SIGN_IN,
      maxSessionLifespan: SIGN_IN,
    },
  },
  apiToken: { salt: secret('strapi-api-tokens') },
  transfer: { token: { salt: secret('strapi-transfer-tokens') } },
  secrets: { encryptionKey: secret('strapi-encryption') },
  // The access plugin limits failed sign-ins to both user stores together.
  rateLimit: { enabled: false },
  ai: { enabled: false },
  flags: { nps: false, promoteEE: false, docLinks: false },
});
