import type { Middleware } from 'koa';
import type { Actor } from '../contracts/roles';
import type { Status } from '../contracts/service';
import type { Endpoint } from './http/endpoint';
import type { Job } from './jobs';

export interface Finding {
  level: 'ok' | 'warn' | 'fail';
  subject: string;
  message: string;
}

export interface HubPlugin {
  name: string;
  /** They may change a request's address, and run before the app's middlewares. */
  rewrites?: Middleware[];
  /** They run after the app's middlewares, and before any route. */
  middlewares?: Middleware[];
  endpoints?: Endpoint[];
  jobs?: Job<never>[];
  /** Subscribes to earlier plugins. Runs in every process, before any data is touched. */
  register?(): Promise<void> | void;
  /** Runs in every process, commands too, once the schema is ready. */
  bootstrap?(): Promise<void>;
  /** Starts background work. Runs only in a process that serves. */
  start?(): Promise<void> | void;
  stop?(): Promise<void> | void;
  /** For /readyz: a few words on the plugin's state. It throws when the plugin cannot work. */
  ready?(): Promise<string> | string;
  /** Its part of /api/admin/status. */
  status?(actor: Actor): Promise<Partial<Status>>;
  /** Its lines in `techdocs doctor`. */
  doctor?(): Promise<Finding[]>;
}

let installed: readonly HubPlugin[] = [];

export function definePlugin(plugin: HubPlugin): HubPlugin {
  return plugin;
}

/** Each starts after those before it. */
export function installPlugins(ordered: readonly HubPlugin[]): void {
  installed = ordered;
}

export function plugins(): readonly HubPlugin[] {
  return installed;
}
