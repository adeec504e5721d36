import path from 'node:path';
import { PANEL_PATH } from '../contracts/addresses';
import { configurePlatform } from '../platform/environment';
import { settings } from './variables';

/** Where the hub runs: in this project, or as a guest in someone's Strapi app. */
export interface Hosting {
  isGuest: boolean;
  /** Stands between `/api` and the rest of each route: empty, or such as `/hub`. */
  apiPrefix: string;
  panelPath: string;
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
  apiPrefix: '',
  panelPath: PANEL_PATH,
  url: localUrl(),
  dataFolder: path.resolve('data'),
};

export const hosting: Readonly<Hosting> = current;

/** Hands the platform its settings. Until an app takes the hub in, they are those of this project. */
export function settleIn(place: Partial<Hosting>): void {
  Object.assign(current, place);
  const { DATABASE_URL: url } = settings;
  configurePlatform({
    dataFolder: settings.TECHDOCS_DATA ?? current.dataFolder,
    database: current.isGuest ? 'shared' : url === undefined ? 'embedded' : { url },
    secret: settings.TECHDOCS_SECRET,
    minFreeMegabytes: settings.TECHDOCS_MIN_FREE_MB,
    logLevel: settings.TECHDOCS_LOG_LEVEL,
  });
}

settleIn({});

/** Where people reach the hub, with no slash at the end. */
export function publicUrl(): string {
  return (settings.PUBLIC_URL ?? current.url).replace(/\/+$/, '');
}
