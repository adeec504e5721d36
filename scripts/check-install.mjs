/**
 * `npm run check-install [tarball|git|clone|app|develop]…`: installs the last commit as a user would, in an
 * empty folder, and uses it. Each way takes a few minutes. TECHDOCS_TEST_STRAPI names the version for `app`.
 */
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import net from 'node:net';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { ROOT } from './sources.mjs';

const PATIENCE_MS = 15 * 60_000;
const PAGES = {
  'bread.md': '# Sourdough\n\nKnead the flour with water and salt, and bake the loaf for an hour.',
  'car.md': '# Automobile upkeep\n\nChange the engine oil and rotate the tyres every year.',
  'star.md': '# Telescopes\n\nA mirror gathers the light of distant galaxies.',
};
/** Shares no word with the page that it has to find. */
const QUESTION = { q: 'vehicle maintenance', finds: 'car.md' };

const NOT_INHERITED =
  /^(npm_(package|lifecycle|config_local_prefix)|TECHDOCS_(?!MODEL_DIR)|OLLAMA_|DATABASE_URL$|PUBLIC_URL$|HOST$)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))),
  ONNXRUNTIME_NODE_INSTALL: 'skip',
  npm_config_loglevel: 'error',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

/** @type {(cwd: string, command: string, ...words: string[]) => string} */
const run = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();

/** @type {(folder: string) => string} */
const pack = (folder) =>
  path.join(folder, run(ROOT, 'npm', 'pack', '--pack-destination', folder).split('\n').at(-1) ?? '');

/** @type {(folder: string, source: string) => string[]} */
function install(folder, source) {
  writeFileSync(path.join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', source);
  return ['npx', '--no', 'techdocs', 'start'];
}

/** @type {Record<string, (folder: string) => string[]>} Each fills a folder, and gives the command that starts the hub. */
const WAYS = {
  tarball: (folder) => install(folder, pack(folder)),
  git(folder) {
    const command = install(
      folder,
      `git+${pathToFileURL(ROOT).href}#${run(ROOT, 'git', 'rev-parse', 'HEAD')}`,
    );
    // As npm does where this optional package's install script fails.
    rmSync(path.join(folder, 'node_modules/onnxruntime-node'), { recursive: true, force: true });
    return command;
  },
  clone(folder) {
    run(folder, 'git', 'clone', '--quiet', ROOT, '.');
    return ['npm', 'start', '--'];
  },
};

/** @returns {Promise<number>} */
async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = /** @type {net.AddressInfo} */ (probe.address());
  await once(probe.close(), 'close');
  return port;
}

/** @type {(url: string, isRunning: () => boolean) => Promise<void>} */
async function useHub(url, isRunning) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(1000)) {
    assert(isRunning() && Date.now() < deadline, 'Semantic search never answered.');
    const answer = await fetch(`${url}/api/search?mode=semantic&q=${QUESTION.q}`).catch(() => null);
    const found = /** @type {{ hits?: { sourcePath: string }[], degraded?: unknown }} */ (
      await answer?.json()
    );
    if (!found?.degraded && found?.hits?.[0]?.sourcePath === QUESTION.finds) break;
  }
  for (const page of ['/ui/', '/admin', '/api/docs']) {
    let html = await (await fetch(url + page)).text();
    for (; html.includes('is being built'); await sleep(1000)) html = await (await fetch(url + page)).text();
    const script = /<script[^>]* src="([^"]+)"/.exec(html)?.[1];
    assert.match(
      (await fetch(url + script)).headers.get('Content-Type') ?? '',
      /javascript/,
      `${page} lacks its script.`,
    );
  }
}

/** @type {(way: (folder: string) => string[]) => Promise<void>} */
async function check(way) {
  const folder = mkdtempSync(path.join(tmpdir(), 'techdocs-install-'));
  const [command = '', ...words] = way(folder);
  mkdirSync(path.join(folder, 'pages'));
  for (const [name, text] of Object.entries(PAGES)) writeFileSync(path.join(folder, 'pages', name), text);
  const PORT = String(await freePort());
  // A process group of its own, so that one signal reaches npm and the hub, as Ctrl-C does.
  const hub = spawn(command, [...words, './pages'], {
    cwd: folder,
    env: { ...env, PORT, TECHDOCS_LOG_LEVEL: 'warn' },
    stdio: ['ignore', 'pipe', 'inherit'],
    detached: true,
  });
  const closed = once(hub, 'close');
  hub.stdout.resume();
  const interrupt = () => void (hub.pid && hub.exitCode === null && process.kill(-hub.pid, 'SIGINT'));
  process.once('SIGINT', interrupt);
  try {
    await useHub(`http://127.0.0.1:${PORT}`, () => hub.exitCode === null && hub.signalCode === null);
  } finally {
    process.off('SIGINT', interrupt);
    interrupt();
    await closed;
  }
  assert(existsSync(path.join(folder, 'data/postgres')), 'The data is not in ./data.');
  rmSync(folder, { recursive: true });
}

/** @type {(settings: Record<string, string>, ...command: [string, ...string[]]) => void} */
function runTests(settings, command, ...words) {
  execFileSync(command, words, { cwd: ROOT, env: { ...process.env, ...settings }, stdio: 'inherit' });
}

/** @type {Record<string, (folder: string) => void>} Each has a test, with Chromium. */
const WITH_STRAPI = {
  app: (folder) =>
    runTests(
      { TECHDOCS_TEST_TARBALL: pack(folder) },
      'scripts/with-postgres.sh',
      'npx',
      'jest',
      'tests/server/strapi-app',
    ),
  develop(folder) {
    run(folder, 'git', 'clone', '--quiet', ROOT, '.');
    runTests({ TECHDOCS_TEST_CHECKOUT: folder }, 'npx', 'jest', '--selectProjects', 'install');
  },
};

const NAMES = Object.keys({ ...WAYS, ...WITH_STRAPI });
for (const name of process.argv.length > 2 ? process.argv.slice(2) : NAMES) {
  assert(NAMES.includes(name), `Choose from ${NAMES.join(', ')}.`);
  const way = WAYS[name];
  if (way) await check(way);
  else {
    // Strapi watches no path that has "tmp" in it.
    const folder = mkdtempSync(path.join(homedir(), 'techdocs-install-'));
    try {
      WITH_STRAPI[name]?.(folder);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
  console.log(`${name}: installed and used`);
}
