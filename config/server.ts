import path from 'node:path';
import { dataFolder } from '../src/platform/data-folder';
import { secret } from '../src/platform/secrets';
import { settings } from '../src/settings';
import { MEDIA_FOLDER } from '../src/standalone/media';

export default (): object => ({
  host: settings.HOST,
  port: settings.PORT,
  app: { keys: [secret('cookies')] },
  proxy: { koa: settings.TECHDOCS_PROXY_HOPS > 0, maxIpsCount: settings.TECHDOCS_PROXY_HOPS },
  dirs: { public: path.dirname(dataFolder(MEDIA_FOLDER)) },
  // Strapi's data transfer would read and replace the members' accounts.
  transfer: { remote: { enabled: false } },
  logger: { updates: { enabled: false }, startup: { enabled: false } },
});
