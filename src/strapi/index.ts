/** What `techdocs-hub/strapi` exports. An app's config loads it, also at build time, so it loads nothing of the hub. */
import path from 'node:path';
import { PLUGIN_ID } from '../contracts/addresses';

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
  return { [PLUGIN_ID]: { enabled: true, resolve: path.resolve(__dirname, '../../..'), config: options } };
}
