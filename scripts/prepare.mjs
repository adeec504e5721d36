/** Runs before anything is installed, so it is JavaScript and imports only what Node has. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buildAdmin } from './build-admin.mjs';
import { buildPanelPlugin } from './build-panel-plugin.mjs';
import { buildReader } from './build-reader.mjs';
import { buildServer } from './build-server.mjs';
import { ROOT } from './sources.mjs';

/**
 * @param {string} file
 * @returns {{ version?: string, dependencies?: object, devDependencies?: object, packages?: Record<string, { version: string }> }}
 */
function manifest(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

/** @returns {boolean} */
function isInstalled() {
  const { dependencies, devDependencies } = manifest(path.join(ROOT, 'package.json'));
  // npm writes this file last, so an install that was cut short lacks it.
  if (!existsSync(path.join(ROOT, 'node_modules', '.package-lock.json'))) return false;
  const { packages = {} } = manifest(path.join(ROOT, 'package-lock.json'));
  return Object.keys({ ...dependencies, ...devDependencies })
    .map((name) => `node_modules/${name}`)
    .every(
      (folder) =>
        manifest(path.join(ROOT, folder, 'package.json')).version === (packages[folder]?.version ?? 'none'),
    );
}

/** @returns {void} */
function install() {
  console.error('Installing dependencies. The first time, this takes a few minutes.');
  // No dependency needs its install script, and one of them would download GPU libraries.
  const { status } = spawnSync(
    'npm',
    ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'],
    {
      cwd: ROOT,
      stdio: ['ignore', 2, 2],
      shell: process.platform === 'win32',
    },
  );
  if (status !== 0) throw new Error('The dependencies could not be installed.');
}

/**
 * @param {'server' | 'bundles' | 'serving' | 'all'} goal `bundles` adds the reader and what Strapi's build takes in.
 *   `all` adds the admin panel, which `serving` leaves to finish behind the hub.
 * @returns {Promise<void>}
 */
export async function prepare(goal) {
  try {
    if (!process.features.require_module) throw new Error('The hub needs Node 20.19, 22.12 or newer.');
    if (!isInstalled()) install();
    await buildServer();
    if (goal === 'server') return;
    await buildReader();
    await (goal === 'bundles' ? buildPanelPlugin() : buildAdmin({ behind: goal === 'serving' }));
  } catch (error) {
    console.error(`techdocs: ${error instanceof Error ? error.message : String(error)}`);
    process.exit(1);
  }
}
