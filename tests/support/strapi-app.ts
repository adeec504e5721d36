import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import manifest from '../../package.json';
import { Hub, ROOT, type Settings } from './hub';

/** Set by `npm run check-install`: the packed hub. Without it, the app borrows this checkout's packages and panel. */
export const TARBALL = process.env.TECHDOCS_TEST_TARBALL;
const STRAPI = process.env.TECHDOCS_TEST_STRAPI ?? '5.54.0';

/** The files of a content type with its generated routes. */
export function contentType(name: string, attributes: object, table = `${name}s`): Record<string, string> {
  const info = { singularName: name, pluralName: `${name}s`, displayName: name };
  const made = (part: string) =>
    `import { factories } from '@strapi/strapi';\nexport default factories.createCore${part}('api::${name}.${name}');`;
  return {
    [`src/api/${name}/content-types/${name}/schema.json`]: JSON.stringify({
      kind: 'collectionType',
      collectionName: table,
      info,
      attributes,
    }),
    [`src/api/${name}/controllers/${name}.ts`]: made('Controller'),
    [`src/api/${name}/routes/${name}.ts`]: made('Router'),
    [`src/api/${name}/services/${name}.ts`]: made('Service'),
  };
}

const MIDDLEWARES = [
  'errors',
  'security',
  'cors',
  'poweredBy',
  'query',
  'body',
  'session',
  'favicon',
  'public',
];

/** As Strapi's own generator sets an app up. */
const STOCK = {
  'package.json': JSON.stringify({
    name: 'newsroom',
    version: '1.0.0',
    private: true,
    dependencies: {
      '@strapi/plugin-users-permissions': STRAPI,
      '@strapi/strapi': STRAPI,
      pg: manifest.dependencies.pg,
      react: '^18.0.0',
      'react-dom': '^18.0.0',
      'react-router-dom': '^6.0.0',
      'styled-components': '^6.0.0',
    },
    devDependencies: { '@types/node': '^20', typescript: '^5' },
    strapi: { telemetryDisabled: true },
  }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      module: 'CommonJS',
      moduleResolution: 'Node',
      target: 'ES2019',
      lib: ['ES2020'],
      skipLibCheck: true,
      esModuleInterop: true,
      resolveJsonModule: true,
      outDir: 'dist',
      rootDir: '.',
    },
    include: ['config', 'src', 'src/**/*.json'],
  }),
  'config/server.ts': `export default ({ env }) => ({ host: '127.0.0.1', port: env.int('PORT', 1337), app: { keys: ['a', 'b'] }, logger: { updates: { enabled: false } } });`,
  'config/admin.ts': `export default () => ({ auth: { secret: 'a' }, apiToken: { salt: 'b' }, transfer: { token: { salt: 'c' } }, secrets: { encryptionKey: 'd' } });`,
  'config/database.ts': `export default ({ env }) => ({ connection: { client: 'postgres', connection: { connectionString: env('DATABASE_URL') } } });`,
  'config/middlewares.ts': `export default ${JSON.stringify(MIDDLEWARES.map((name) => `strapi::${name}`))};`,
  'config/plugins.ts': 'export default () => ({});',
  'src/admin/app.js': 'export default { config: { notifications: { releases: false } } };',
  'public/uploads/.keep': '',
  'public/robots.txt': 'User-agent: *\nDisallow: /newsroom',
  'public/index.html': '<h1>The newsroom</h1>',
  ...contentType('article', { title: { type: 'string' } }),
};

/** Someone's Strapi app. `start` runs Strapi's own, and `run` the hub's command in the app's folder. */
export class StrapiApp extends Hub {
  protected override readonly ready = 'Strapi started successfully';
  readonly folder: string;

  constructor(settings: Settings) {
    mkdirSync(path.join(ROOT, '.cache'), { recursive: true });
    const folder = mkdtempSync(path.join(TARBALL ? tmpdir() : path.join(ROOT, '.cache'), 'app-'));
    const data = path.join(folder, 'data/techdocs');
    super({ JWT_SECRET: 'e', NODE_ENV: 'production', ...settings, TECHDOCS_DATA: data });
    this.folder = folder;
    this.write(STOCK);
    if (TARBALL) this.npm('install');
  }

  write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
      writeFileSync(path.join(this.folder, name), text);
    }
  }

  npm(...words: string[]): string {
    const env = { ...this.environment(), NODE_ENV: 'development', ONNXRUNTIME_NODE_INSTALL: 'skip' };
    return execFileSync('npm', ['--no-audit', '--no-fund', '--loglevel=error', ...words], {
      cwd: this.folder,
      env,
      encoding: 'utf8',
    });
  }

  installHub(): void {
    if (TARBALL) return void this.npm('install', TARBALL);
    mkdirSync(path.join(this.folder, 'node_modules'), { recursive: true });
    symlinkSync(ROOT, path.join(this.folder, 'node_modules/techdocs-hub'), 'junction');
  }

  /** The server alone, which is quick. */
  compile(): void {
    for (const part of ['config', 'src'])
      rmSync(path.join(this.folder, 'dist', part), { recursive: true, force: true });
    this.tool('typescript/bin/tsc', '--noCheck', '--noResolve', '--types', 'node');
  }

  /** With the panel, and the types checked. */
  build(): void {
    if (TARBALL) return this.tool('@strapi/strapi/bin/strapi.js', 'build');
    this.compile();
    symlinkSync(path.join(ROOT, 'dist/build'), path.join(this.folder, 'dist/build'), 'junction');
  }

  override spawn(words: string[], more: Settings = {}): ChildProcess {
    const hub = TARBALL
      ? this.file('techdocs-hub/bin/techdocs.mjs')
      : path.join(ROOT, 'dist/src/cli/main.js');
    return spawn(
      process.execPath,
      [words[0] === 'start' ? this.file('@strapi/strapi/bin/strapi.js') : hub, ...words],
      {
        cwd: this.folder,
        env: this.environment(more),
        stdio: ['ignore', 'pipe', 'pipe'],
      },
    );
  }

  override async remove(): Promise<void> {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private file(name: string): string {
    return path.join(TARBALL ? this.folder : ROOT, 'node_modules', name);
  }

  private tool(name: string, ...words: string[]): void {
    const options = { cwd: this.folder, env: this.environment(), encoding: 'utf8' } as const;
    try {
      execFileSync(process.execPath, [this.file(name), ...words], options);
    } catch (error) {
      throw new Error(`${name} failed: ${(error as { stdout: string }).stdout}`, { cause: error });
    }
  }
}
