import path from 'node:path';
import { dataPath } from '../src/platform/data-folder';
import { secret } from '../src/platform/secrets';
import { settings } from '../src/settings';

export default (): object => ({
  host: settings.HOST,
  port: settings.PORT,
  app: { keys: [secret('cookies')] },
  proxy: { koa: settings.TECHDOCS_PROXY_HOPS > 0, maxIpsCount: settings.TECHDOCS_PROXY_HOPS },
  // Strapi serves this folder to anyone, so it is one that stays empty.
  dirs: { public: path.dirname(dataPath('strapi-public', 'uploads')) },
  // Strapi's data transfer would read and write the tables past the hub's rules.
  transfer: { remote: { enabled: false } },
  logger: { updates: { enabled: false }, startup: { enabled: false } },
});
