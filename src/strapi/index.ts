/** What `techdocs-hub/strapi` exports. An app's config loads it, also at build time, so it loads nothing of the hub. */
import path from 'node:path';
import { PLUGIN_ID } from '../contracts/addresses';
import type { ItemEvent, ItemEventName, Services } from '../contracts/services';

export type { Actor } from '../contracts/roles';
export type * from '../contracts/services';

/** Strapi's build reads this project's settings from their source, and its server from `dist`. */
const ROOT = path.resolve(__dirname, __filename.endsWith('.ts') ? '../..' : '../../..');

export interface TechDocsOptions {
  /** Stands between `/api` and the rest of each route: with `/hub`, items are at `/api/hub/items`. */
  apiPrefix?: string;
}

export interface PluginEntry {
  enabled: true;
  resolve: string;
  config: TechDocsOptions;
}

/** The hub's entry in a Strapi app's `config/plugins.ts`. */
export function techdocs(options: TechDocsOptions = {}): Record<typeof PLUGIN_ID, PluginEntry> {
  return { [PLUGIN_ID]: { enabled: true, resolve: ROOT, config: options } };
}

/** As much of Strapi as these two need, so that they fit any version's types. */
interface App {
  plugin(name: string): { service(name: string): unknown };
  eventHub: { on(name: string, listener: (event: ItemEvent) => Promise<void>): () => void };
}

/** The hub's services, which work from the app's `bootstrap` on. */
export function hubServices(strapi: App): Services {
  const service = <Name extends keyof Services>(name: Name): Services[Name] =>
    strapi.plugin(PLUGIN_ID).service(name) as Services[Name];
  return {
    actors: service('actors'),
    items: service('items'),
    search: service('search'),
    chat: service('chat'),
  };
}

/** `strapi.eventHub.on`, typed. It answers with the function that stops listening. */
export function onItemEvent(
  strapi: App,
  name: ItemEventName,
  listener: (event: ItemEvent) => unknown,
): () => void {
  return strapi.eventHub.on(name, async (event) => void (await listener(event)));
}
