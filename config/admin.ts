import { secret } from '../src/platform/secrets';
import '../src/settings';

export default (): object => ({
  auth: { secret: secret('panel-tokens') },
  apiToken: { salt: secret('strapi-api-tokens') },
  transfer: { token: { salt: secret('strapi-transfer-tokens') } },
  secrets: { encryptionKey: secret('strapi-encryption') },
  // The access plugin limits failed sign-ins to both user stores together.
  rateLimit: { enabled: false },
  ai: { enabled: false },
  flags: { nps: false, promoteEE: false, docLinks: false },
});
