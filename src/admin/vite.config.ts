import path from 'node:path';
import { mergeConfig, type UserConfig } from 'vite';

/** Under `strapi develop` the hub's pages come from their source, and not from their bundle, so a change shows at once. */
export default (config: UserConfig): UserConfig => {
  if (config.mode !== 'development') return config;
  const source = {
    find: /^.*\/lib\/panel\/index\.js$/,
    replacement: path.resolve('src/strapi/admin/index.ts'),
  };
  return mergeConfig(config, { resolve: { alias: [source] } });
};
