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
  contentTypes?: Record<string, { schema: object }>;
  /** Named `plugin::<name>.<key>` in config/middlewares.ts. */
  middlewares?: Record<string, () => Middleware>;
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

const defined = new Map<string, HubPlugin>();
let ordered: HubPlugin[] = [];

/** Gives Strapi the plugin's content types and middlewares, and keeps the rest for the application. */
export function definePlugin(plugin: HubPlugin): object {
  defined.set(plugin.name, plugin);
  return { contentTypes: plugin.contentTypes ?? {}, middlewares: plugin.middlewares ?? {} };
}

/** Strapi loads plugins in an order of its own, and the hub's depend on one another. */
export function orderPlugins(names: readonly string[]): void {
  ordered = names.map((name) => {
    const plugin = defined.get(name);
    if (!plugin) throw new Error(`The plugin ${name} was not loaded.`);
    return plugin;
  });
}

export function plugins(): readonly HubPlugin[] {
  return ordered;
}
