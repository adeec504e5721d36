import path from 'node:path';
import { mergeConfig, type Plugin, type UserConfig } from 'vite';

/** Under `strapi develop` the hub's pages come from their source, and not from their bundle, so a change shows at once. */
const FROM_SOURCE: UserConfig = {
  resolve: {
    alias: [{ find: /^.*\/lib\/panel\/index\.js$/, replacement: path.resolve('src/strapi/admin/index.ts') }],
  },
};

function statePaths(panelPath: string): Plugin {
  return {
    name: 'state-paths',
    enforce: 'post',
    generateBundle(_options, bundle): void {
      const page = bundle['index.html'];
      if (page?.type !== 'asset' || !String(page.source).includes('<head>'))
        throw new Error("Strapi's build has made no index.html with a <head>.");
      page.source = String(page.source).replace('<head>', `<head data-hub="/" data-panel="${panelPath}">`);
    },
  };
}

/** Strapi would write its paths into the scripts, and a hub that moved under a sub-path would have to build them again. */
function forAnyPath({ base = '' }: UserConfig): UserConfig {
  return {
    base: './',
    define: {
      'process.env.ADMIN_PATH': 'document.head.dataset.panel',
      'process.env.STRAPI_ADMIN_AUTH_COOKIE_PATH': 'document.head.dataset.panel',
      'process.env.STRAPI_ADMIN_BACKEND_URL': 'document.head.dataset.hub',
    },
    plugins: [statePaths(base.replace(/\/$/, ''))],
  };
}

export default (config: UserConfig): UserConfig =>
  mergeConfig(config, config.mode === 'development' ? FROM_SOURCE : forAnyPath(config));
