/**
 * Adds up the results in a folder: Jest's `*.json` reports, and the `*.exit` codes of all checks. A test file
 * that was run a second time, in `NAME.again`, counts as it ended then, and is named.
 */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const folder = process.argv[2];
const files = readdirSync(folder);
const read = (file) =>
  files.includes(file) ? JSON.parse(readFileSync(path.join(folder, file), 'utf8')) : null;
let passed = 0;
let failed = 0;

for (const file of files.filter((name) => name.endsWith('.exit') && !name.endsWith('.again.exit'))) {
  const name = path.basename(file, '.exit');
  const first = read(`${name}.json`)?.testResults;
  const again = read(`${name}.again.json`)?.testResults ?? [];
  const results = first?.map((result) => again.find((second) => second.name === result.name) ?? result) ?? [];
  const tests = results.flatMap(({ assertionResults }) => assertionResults);
  const good = tests.filter(({ status }) => status === 'passed').length;
  // A skipped test counts as a failed one, and so does a file that could not run.
  const faults = Math.max(tests.length - good, results.filter(({ status }) => status === 'failed').length);
  const failures = Math.max(faults, (read(`${name}.again.exit`) ?? read(file)) === 0 ? 0 : 1);
  for (const { name: test, status } of again)
    console.log(
      `${status === 'failed' ? 'Failed twice' : 'Passed only at the second try'}: ${path.relative('.', test)}`,
    );
  if (failures > 0) console.log(`Failed: ${name}`);
  passed += first ? good : 1 - failures;
  failed += failures;
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
