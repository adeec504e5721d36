/** Installs and builds what is out of date. `--all` includes the reader and the admin panel. */
import { prepare } from './prepare.mjs';

await prepare({ browser: process.argv.includes('--all') });
