import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Command } from 'commander';
import { Bench } from './bench';
import { stopServer } from './postgres';
import { describeMachine, formatResults } from './report';
import { isMet, type Target } from './suite';
import { SUITES } from './suites';
import { CACHE } from './vectors';

const INTERRUPTED = 130;
const NAMES = SUITES.map(({ name }) => name);

async function runSuites(bench: Bench, names: string[]): Promise<void> {
  const targets: Target[] = [];
  console.log(`# Benchmarks\n\n${describeMachine()}\n`);
  for (const suite of SUITES.filter(({ name }) => names.length === 0 || names.includes(name))) {
    bench.say(`running ${suite.name}`);
    try {
      const results = await suite.run(bench);
      targets.push(...results.targets);
      console.log(formatResults(suite.title, results));
    } catch (error) {
      console.error(error);
      console.log(`## ${suite.title}\n\n**Failed:** ${String(error)}\n`);
      process.exitCode = 1;
      await bench.stop();
    }
  }
  const minutes = (process.uptime() / 60).toFixed(1);
  console.log(`${targets.filter(isMet).length} of ${targets.length} targets met, in ${minutes} minutes.`);
}

async function run(words: string[], { keep }: { keep?: string }, command: Command): Promise<void> {
  const names = words.filter((word) => NAMES.includes(word));
  // npm runs a script from the project's folder, wherever it was typed.
  const sources = words
    .filter((word) => !NAMES.includes(word))
    .map((word) => path.resolve(process.env.INIT_CWD ?? '', word));
  const unknown = sources.find((source) => !names.includes('sources') || !existsSync(source));
  if (unknown)
    command.error(`${unknown} is no suite (${NAMES.join(', ')}), nor a folder or zip after "sources".`);
  const data = process.env.TECHDOCS_TEST_DATA ?? '';
  const needsData = sources.length === 0 || names.length > 1;
  if (needsData && !(data && existsSync(path.join(data, 'relevance')))) {
    command.error('Set TECHDOCS_TEST_DATA to the folder of data sets that docs/benchmarks.md describes.');
  }
  const work = keep ? path.resolve(keep) : mkdtempSync(path.join(tmpdir(), 'techdocs-bench-'));
  mkdirSync(work, { recursive: true });
  process.env.TECHDOCS_MODEL_DIR ??= path.join(CACHE, 'model');
  const bench = new Bench({ data: path.resolve(data), work }, sources);
  const close = async (): Promise<void> => {
    await bench.stop();
    await stopServer();
    // After a failure, the hubs' logs are there.
    if (!keep && !process.exitCode) rmSync(work, { recursive: true, force: true });
  };
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => void close().then(() => process.exit(INTERRUPTED)));
  }
  await runSuites(bench, names).finally(close);
}

void new Command('npm run bench --')
  .description(
    'Measures the hub and prints a Markdown report. It fails if a suite does, not if a target is missed.',
  )
  .argument(
    '[suites...]',
    `${NAMES.join(', ')}; all when left out. After "sources", any folders or zips to measure`,
  )
  .option('--keep <folder>', 'keep the imported hubs here, and use those of an earlier run')
  .action(run)
  .parseAsync();
