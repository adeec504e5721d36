import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { buildPanelPlugin, PANEL_RECORD } from './build-panel-plugin.mjs';
import { ROOT } from './sources.mjs';

/** Strapi serves this folder, if it is there when it starts. */
const OUTPUT = path.join(ROOT, 'dist/build');
const DOCUMENT = path.join(OUTPUT, 'index.html');
const WORKSHOP = path.join(ROOT, '.cache/panel');
const NOTICE = 'data-notice';
const BUILDING = [
  'The admin panel is being built',
  'It takes a minute or two, once. This page opens it when it is ready.',
];
const FAILED = [
  'The admin panel could not be built',
  'The hub’s log says why. To try again, run <code>npm run build</code>.',
];

/** @type {(notice: string[]) => void} */
function standIn([title, more]) {
  fs.mkdirSync(OUTPUT, { recursive: true });
  fs.writeFileSync(
    DOCUMENT,
    `<!doctype html>
<html lang="en" ${NOTICE} style="color-scheme: light dark; font: 16px/1.5 system-ui">
<meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta http-equiv="refresh" content="3">
<title>${title}</title>
<main style="max-width: 34em; margin: 20vh auto; padding: 1em">
<h1>${title}</h1><p>${more}</p><p><a href="/ui">The reader</a> and the API work meanwhile.</p>
</main>
</html>
`,
  );
}

/** @returns {boolean} True after `npm run build` too. */
function isCurrent() {
  if (!fs.existsSync(DOCUMENT) || fs.readFileSync(DOCUMENT, 'utf8').includes(NOTICE)) return false;
  return fs.statSync(DOCUMENT).mtimeMs >= fs.statSync(path.join(ROOT, PANEL_RECORD)).mtimeMs;
}

/**
 * In the project itself, `strapi build` would compile the server again, under the feet of one that runs. So it runs
 * in a folder of its own, on links to the sources.
 * @param {boolean} behind
 * @returns {Promise<void>}
 */
async function runStrapiBuild(behind) {
  fs.rmSync(WORKSHOP, { recursive: true, force: true });
  fs.mkdirSync(WORKSHOP, { recursive: true });
  for (const file of ['package.json', 'tsconfig.json'])
    fs.copyFileSync(path.join(ROOT, file), path.join(WORKSHOP, file));
  for (const folder of ['config', 'src'])
    fs.symlinkSync(path.join(ROOT, folder), path.join(WORKSHOP, folder), 'junction');
  const strapi = path.dirname(createRequire(import.meta.url).resolve('@strapi/strapi/package.json'));
  const child = spawn(process.execPath, [path.join(strapi, 'bin/strapi.js'), 'build'], {
    cwd: WORKSHOP,
    // Reading the settings makes secrets, which must not be the hub's, nor stay in an image.
    env: { ...process.env, NODE_ENV: 'production', TECHDOCS_DATA: path.join(WORKSHOP, 'data') },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  if (behind && child.pid) os.setPriority(child.pid, os.constants.priority.PRIORITY_LOW);
  process.once('exit', () => child.kill());
  const [said, complained] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  if (child.exitCode !== 0) throw new Error(`The admin panel could not be built.\n${said}${complained}`);
  fs.rmSync(OUTPUT, { recursive: true, force: true });
  fs.renameSync(path.join(WORKSHOP, 'dist/build'), OUTPUT);
  fs.rmSync(WORKSHOP, { recursive: true });
}

/** @type {(behind: boolean) => Promise<void>} */
async function buildInTurn(behind) {
  const { lock } = await import('proper-lockfile');
  fs.mkdirSync(path.dirname(WORKSHOP), { recursive: true });
  // Another hub in this folder may be building it. An import can keep this process too busy to renew the lock.
  const retries = { forever: true, retries: 1, minTimeout: 1000, maxTimeout: 1000 };
  const release = await lock(WORKSHOP, {
    realpath: false,
    stale: 30_000,
    retries,
    onCompromised: () => undefined,
  });
  try {
    if (!isCurrent()) await runStrapiBuild(behind);
  } catch (error) {
    standIn(FAILED);
    throw error;
  } finally {
    await release().catch(() => undefined);
  }
}

/**
 * Has Strapi build its panel, unless that is current. `behind` does not wait for it; a page says so meanwhile.
 * @param {{ behind?: boolean }} [how]
 * @returns {Promise<void>}
 */
export async function buildAdmin({ behind = false } = {}) {
  await buildPanelPlugin();
  if (isCurrent()) return;
  standIn(BUILDING);
  console.error(`Building the admin panel${behind ? ' behind the hub' : ''}. It takes a minute or two.`);
  if (!behind) return buildInTurn(false);
  buildInTurn(true).then(
    () => console.error('The admin panel is built.'),
    (/** @type {Error} */ error) => console.error(`techdocs: ${error.message}`),
  );
}
