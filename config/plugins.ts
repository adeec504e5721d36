import { LIMITS } from '../src/contracts/limits';
import { tokenSecret } from '../src/platform/secrets';
import { emailConfig } from '../src/settings';
import { techdocs } from '../src/strapi';

export default (): object => ({
  'users-permissions': {
    config: {
      jwtSecret: tokenSecret(),
      jwt: { expiresIn: `${LIMITS.signInDays}d` },
      ratelimit: { enabled: false },
    },
  },
  email: { config: emailConfig() ?? {} },
  'content-releases': { enabled: false },
  'review-workflows': { enabled: false },
  ...techdocs(),
});
