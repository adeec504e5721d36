/** `setup.mjs [--bundles | --all]`: installs and builds what is out of date. See `prepare` for the two words. */
import { prepare } from './prepare.mjs';

await prepare(
  /** @type {const} */ (['bundles', 'all']).find((goal) => process.argv.includes(`--${goal}`)) ?? 'server',
);
