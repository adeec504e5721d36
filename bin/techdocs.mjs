#!/usr/bin/env node
import { existsSync } from 'node:fs';

// A checkout installs and builds what it lacks. A released package comes built, without the scripts.
if (existsSync(new URL('../scripts/prepare.mjs', import.meta.url))) {
  const { prepare } = await import('../scripts/prepare.mjs');
  await prepare(process.argv[2] === 'start' && !process.argv.includes('--help') ? 'serving' : 'server');
}
await import(new URL('../dist/src/cli/main.js', import.meta.url).href);
