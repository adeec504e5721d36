import { LIMITS } from '../src/contracts/limits';
import { tokenSecret } from '../src/platform/secrets';
import '../src/settings';
import { techdocs } from '../src/strapi';

export default (): object => ({
  'users-permissions': {
    config: {
      jwtSecret: tokenSecret(),
      jwt: { expiresIn: `${LIMITS.signInDays}d` },
      ratelimit: { enabled: false },
    },
  },
  'content-releases': { enabled: false },
  'review-workflows': { enabled: false },
  ...techdocs(),
});
