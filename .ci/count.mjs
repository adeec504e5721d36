/** Adds up the results in a folder: Jest's `*.json` reports, and the `*.exit` codes of all checks. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const folder = process.argv[2];
const files = readdirSync(folder);
const read = (file) => JSON.parse(readFileSync(path.join(folder, file), 'utf8'));
let passed = 0;
let failed = 0;

for (const file of files.filter((name) => name.endsWith('.exit'))) {
  const name = path.basename(file, '.exit');
  const report = files.includes(`${name}.json`) ? read(`${name}.json`) : null;
  // A skipped test counts as a failed one, and so does a suite that could not run.
  const faults = report ? report.numTotalTests - report.numPassedTests + report.numRuntimeErrorTestSuites : 0;
  const failures = Math.max(faults, read(file) === 0 ? 0 : 1);
  if (failures > 0) console.log(`Failed: ${name}`);
  passed += report ? report.numPassedTests : 1 - failures;
  failed += failures;
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
