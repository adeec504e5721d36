import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Argument, Command } from 'commander';
import { Bench } from './bench';
import { describeMachine, formatResults } from './report';
import { isMet, type Target } from './suite';
import { SUITES } from './suites';
import { CACHE } from './vectors';

const INTERRUPTED = 130;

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

async function run(names: string[], { keep }: { keep?: string }, command: Command): Promise<void> {
  const data = process.env.TECHDOCS_TEST_DATA;
  if (!data || !existsSync(path.join(data, 'relevance'))) {
    command.error('Set TECHDOCS_TEST_DATA to the folder of data sets that docs/benchmarks.md describes.');
  }
  const work = keep ? path.resolve(keep) : mkdtempSync(path.join(tmpdir(), 'techdocs-bench-'));
  mkdirSync(work, { recursive: true });
  process.env.TECHDOCS_MODEL_DIR ??= path.join(CACHE, 'model');
  const bench = new Bench({ data: path.resolve(data), work });
  const close = async (): Promise<void> => {
    await bench.stop();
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
  .addArgument(new Argument('[suites...]', 'all when left out').choices(SUITES.map(({ name }) => name)))
  .option('--keep <folder>', 'keep the imported hubs here, and use those of an earlier run')
  .action(run)
  .parseAsync();
