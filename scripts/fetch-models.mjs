/**
 * Fetches and converts the cross-encoder and the multilingual model ahead of their first use: for the
 * tests, or to carry to a machine with no network. Usage: node scripts/fetch-models.mjs [FOLDER]
 */
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildServer } from './build-server.mjs';
import { ROOT } from './sources.mjs';

await buildServer();
const load = createRequire(path.join(ROOT, 'dist/src/plugins/models/server/conversion/'));
const { ensureModel } = load('./ensure-model');
const { CROSS_ENCODER, MULTILINGUAL } = load('./published-models');
const folder = process.argv[2] ?? process.env.TECHDOCS_MODEL_DIR ?? path.join(ROOT, '.cache/models');

for (const model of [CROSS_ENCODER, MULTILINGUAL]) console.log((await ensureModel(folder, model)).weights);
