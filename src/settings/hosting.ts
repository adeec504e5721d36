import path from 'node:path';
import { PANEL_PATH, prefixed, type Whereabouts } from '../contracts/addresses';
import { configurePlatform } from '../platform/environment';
import { bucketAccess } from './storage-variables';
import { settings } from './variables';

/** Where the hub runs: in this project, or as a guest in someone's Strapi app. */
export interface Hosting extends Whereabouts {
  /** Where people reach it, unless PUBLIC_URL says. */
  url: string;
  /** Unless TECHDOCS_DATA says. */
  dataFolder: string;
}

function localUrl(): string {
  const { HOST, PORT } = settings;
  if (HOST === '0.0.0.0' || HOST === '::') return `http://localhost:${PORT}`;
  return `http://${HOST.includes(':') ? `[${HOST}]` : HOST}:${PORT}`;
}

const current: Hosting = {
  isGuest: false,
  basePath: '',
  apiPrefix: '',
  panelPath: PANEL_PATH,
  appApiPath: '/api',
  url: localUrl(),
  dataFolder: path.resolve('data'),
};

export const hosting: Readonly<Hosting> = current;

/** Hands the platform its settings. Until an app takes the hub in, they are those of this project. */
export function settleIn(place: Partial<Hosting>): void {
  Object.assign(current, place);
  current.basePath = new URL(publicUrl()).pathname.replace(/\/+$/, '');
  const { DATABASE_URL: url } = settings;
  configurePlatform({
    basePath: current.basePath,
    dataFolder: settings.TECHDOCS_DATA ?? current.dataFolder,
    database: current.isGuest ? 'shared' : url === undefined ? 'embedded' : { url },
    secret: settings.TECHDOCS_SECRET,
    bucket: bucketAccess(settings),
    minFreeMegabytes: settings.TECHDOCS_MIN_FREE_MB,
    logLevel: settings.TECHDOCS_LOG_LEVEL ?? (current.isGuest ? 'warn' : undefined),
  });
}

settleIn({});

/** Where people reach the hub, with no slash at the end. */
export function publicUrl(): string {
  return (settings.PUBLIC_URL ?? current.url).replace(/\/+$/, '');
}

export function whereabouts(): Whereabouts {
  const { isGuest, basePath, apiPrefix, panelPath, appApiPath } = current;
  return { isGuest, basePath, apiPrefix, panelPath, appApiPath };
}

/** Where a declared route answers. */
export function pathOf(route: { path: string }): string {
  return prefixed(route.path, current.apiPrefix);
}
