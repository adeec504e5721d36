import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { Turn } from '../../../src/contracts/chat';
import { ROOT } from '../../support/hub';
import type { Bench } from '../bench';
import { percentile } from '../measure';
import { RELEASE } from '../release';
import { holdsAnswer, relevanceSet, type Question } from '../relevance';
import type { Results, Suite } from '../suite';
import { embeddedHub } from '../vectors';

/** The release takes a minute or two for a question, so it gets only some. */
const RELEASE_STRIDE = 10;

type Asked = Turn & { question: Question; seconds: number };

async function withOllama(use: (url: string) => Promise<Results>): Promise<Results> {
  const env = { SMOLLM: '360M', THREADS: String(availableParallelism()), ...process.env };
  // The servers run until their command ends, which is when its input does.
  const servers = spawn(
    path.join(ROOT, 'scripts/with-model-servers.sh'),
    ['sh', '-c', 'echo $TECHDOCS_TEST_OLLAMA; cat'],
    {
      env,
      stdio: ['pipe', 'pipe', 'inherit'],
    },
  );
  const ended = once(servers, 'exit');
  const [printed] = (await Promise.race([once(servers.stdout, 'data'), ended])) as unknown[];
  if (!Buffer.isBuffer(printed)) throw new Error('Ollama could not be started.');
  try {
    return await use(printed.toString().trim());
  } finally {
    servers.stdin.end();
    await ended;
  }
}

async function askAll(bench: Bench, url: string, questions: Question[]): Promise<Asked[]> {
  const hub = await embeddedHub(bench, 'aws-small', { OLLAMA_HOST: url, TECHDOCS_CHAT_MODEL: 'writer' });
  const asked: Asked[] = [];
  for (const question of questions) {
    const start = performance.now();
    const turn = await hub.admin.call('POST /api/chat', { body: { message: question.text } });
    const seconds = (performance.now() - start) / 1000;
    asked.push({ ...turn, question, seconds });
    bench.say(`answer ${asked.length} of ${questions.length}: ${turn.provider}, ${seconds.toFixed(1)} s`);
  }
  await bench.stop();
  return asked;
}

const count = (asked: Asked[], holds: (one: Asked) => boolean): number => asked.filter(holds).length;
const timeOuts = (asked: Asked[]): number => count(asked, ({ degraded }) => /timed out/.test(degraded ?? ''));
const uncited = (asked: Asked[]): number =>
  count(asked, ({ found, citations }) => found && citations.length === 0);
const time = (asked: Asked[], share: number): number =>
  percentile(
    asked.map(({ seconds }) => seconds),
    share,
  );

function row(name: string, asked: Asked[]): (string | number)[] {
  return [
    name,
    asked.length,
    time(asked, 0.5),
    time(asked, 1),
    timeOuts(asked),
    count(asked, ({ provider, found }) => found && provider !== 'builtin'),
    uncited(asked),
    count(asked, ({ answer, question }) => holdsAnswer(answer, question)),
  ];
}

export const modelSuite: Suite = {
  name: 'model',
  title: 'Answers by a language model',
  run: (bench) =>
    withOllama(async (url) => {
      const questions = relevanceSet(bench.folders, 'aws-docs');
      const isShared = (_: unknown, at: number): boolean => at % RELEASE_STRIDE === 0;
      const ours = await askAll(bench, url, questions);
      const file = path.join(bench.folders.work, 'model-answers.json');
      writeFileSync(file, JSON.stringify(ours, null, 1));
      const released = await askAll(bench.release, url, questions.filter(isShared));
      const shared = ours.filter(isShared);

      return {
        notes: [
          `SmolLM2-360M-Instruct in 8 bits, on a real Ollama that shares the hub's cores, answers the questions on AWS small, each in a new chat. The release gets every ${RELEASE_STRIDE}th question. Where nothing of the model's reply is supported, the built-in answer is given, and counts. With \`--keep\`, the answers are left in \`${path.basename(file)}\`.`,
        ],
        tables: [
          {
            title: 'AWS small',
            columns: [
              'Hub',
              'Questions',
              'Median, s',
              'Slowest, s',
              'Time-outs',
              'Answered by the model',
              'Found, with no citation',
              'Hold the labelled answer',
            ],
            rows: [
              row('This checkout', ours),
              row("This checkout, on the release's questions", shared),
              row(`The release, ${RELEASE}`, released),
            ],
          },
        ],
        targets: [
          { what: 'Time-outs', measured: timeOuts(ours), atMost: 0 },
          { what: 'Answers with no citation', measured: uncited(ours), atMost: 0 },
          {
            what: "Median time, against the release's on the same questions",
            measured: time(shared, 0.5) / time(released, 0.5),
            atMost: 0.33,
            unit: '×',
          },
        ],
      };
    }),
};
