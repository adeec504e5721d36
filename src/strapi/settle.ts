import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Core } from '@strapi/strapi';
import { PLUGIN_ID } from '../contracts/addresses';
import { APP_ROOT, dataFolder, dataPath } from '../platform/data-folder';
import { OperatorError } from '../platform/operator-error';
import { settleIn } from '../settings';
import type { TechDocsOptions } from './index';

/** The first with the sessions and the panel API that the hub was tested on. */
const OLDEST_STRAPI = [5, 54];

function readPrefix({ apiPrefix = '' }: TechDocsOptions): string {
  const prefix = String(apiPrefix).replace(/^\/?/, '/').replace(/\/$/, '');
  if (/^(?:\/[\w-]+)*$/.test(prefix)) return prefix;
  throw new OperatorError(
    `The apiPrefix of TechDocs Hub must be a path such as '/hub', and is '${apiPrefix}'.`,
  );
}

function checkApp(strapi: Core.Strapi): void {
  const version = strapi.config.get<string>('info.strapi');
  const [major, minor = 0] = version.split('.').map(Number);
  if (major !== OLDEST_STRAPI[0] || minor < (OLDEST_STRAPI[1] ?? 0)) {
    throw new OperatorError(
      `TechDocs Hub needs Strapi ${OLDEST_STRAPI.join('.')} or a later 5, and this app has ${version}. Run "npx @strapi/upgrade minor".`,
    );
  }
  if (!strapi.plugin('users-permissions')) {
    throw new OperatorError(
      'TechDocs Hub keeps its readers in Users & Permissions. Install @strapi/plugin-users-permissions, and enable it.',
    );
  }
}

/** Tells the hub which app it runs in. In any but this project, it is a guest. */
export function settle(strapi: Core.Strapi): void {
  checkApp(strapi);
  const { root } = strapi.dirs.app;
  const isGuest = realpathSync(root) !== realpathSync(APP_ROOT);
  settleIn({
    apiPrefix: readPrefix(strapi.config.get(`plugin::${PLUGIN_ID}`, {})),
    panelPath: strapi.config.get('admin.path'),
    appApiPath: strapi.config.get('api.rest.prefix'),
    ...(isGuest && {
      isGuest,
      url: strapi.config.get('server.absoluteUrl'),
      dataFolder: path.join(root, 'data', PLUGIN_ID),
    }),
  });
  // Under `strapi develop`, each upload would restart the server.
  const ignored = strapi.config.get<unknown[]>('admin.watchIgnoreFiles', []);
  strapi.config.set('admin.watchIgnoreFiles', [...ignored, dataPath(), dataPath('**')]);
  // It holds a secret, and lies in the app's repository.
  if (isGuest && !existsSync(dataPath())) writeFileSync(path.join(dataFolder(), '.gitignore'), '*\n');
}
