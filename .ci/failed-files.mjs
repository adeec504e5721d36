/** Prints the test files that failed in a Jest report, unless they are too many to be mishaps of a busy machine. */
import { existsSync, readFileSync } from 'node:fs';

const MOST_FILES = 3;

const report = process.argv[2];
const results = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : [];
const failed = results.filter(({ status }) => status === 'failed').map(({ name }) => name);
if (failed.length <= MOST_FILES) console.log(failed.join('\n'));
