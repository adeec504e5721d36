import { Parser } from 'htmlparser2';
import type { Citation, Turn } from '../../../src/contracts/chat';
import type { Hub } from '../hub';
import { percentile } from '../measure';
import { holdsAnswer, relevanceSet } from '../relevance';
import type { Suite } from '../suite';
import { embeddedHub } from '../vectors';
import { OFF_TOPIC } from './off-topic';

const FIRST = 5;

function squeezed(text: string): string {
  return text.replace(/\s+/g, '');
}

/** What a reader sees of a page, found without the code that cuts passages. */
function visibleText(html: string): string {
  let text = '';
  const ontext = (piece: string): void => void (text += piece);
  new Parser({ ontext, onopentag: (_name, { alt = '' }) => ontext(alt) }).end(html);
  return text;
}

async function isVerbatim(hub: Hub, { itemId: id, version, quote }: Citation): Promise<boolean> {
  const { html } = await hub.admin.call('GET /api/items/:id/versions/:n', {
    params: { id, n: String(version) },
  });
  return squeezed(quote) !== '' && squeezed(visibleText(html)).includes(squeezed(quote));
}

async function askAll(hub: Hub, messages: string[]): Promise<(Turn & { ms: number })[]> {
  const turns: (Turn & { ms: number })[] = [];
  for (const message of messages) {
    const start = performance.now();
    const turn = await hub.admin.call('POST /api/chat', { body: { message } });
    if (turn.provider !== 'builtin' || turn.degraded)
      throw new Error(`Not a sound built-in answer: ${turn.degraded}`);
    turns.push({ ...turn, ms: performance.now() - start });
  }
  return turns;
}

export const chatSuite: Suite = {
  name: 'chat',
  title: 'Cited answers',
  async run(bench) {
    const hub = await embeddedHub(bench, 'aws-small');
    const questions = relevanceSet(bench.folders, 'aws-docs');
    const share = (ranked: (string | null)[][], first: number): number =>
      (100 *
        questions.filter(({ relevant }, at) =>
          ranked[at]?.slice(0, first).some((path) => path && relevant.has(path)),
        ).length) /
      questions.length;

    const turns = await askAll(
      hub,
      questions.map(({ text }) => text),
    );
    const cited = turns.map(({ citations }) => citations.map(({ sourcePath }) => sourcePath));
    const citations = turns.flatMap((turn) => turn.citations);
    let verbatim = 0;
    for (const citation of citations) verbatim += Number(await isVerbatim(hub, citation));
    const refused = (await askAll(hub, OFF_TOPIC)).filter(({ found }) => !found).length;

    const keyword = async (q: string): Promise<(string | null)[]> =>
      (await hub.admin.call('POST /api/search', { body: { q, mode: 'keyword', k: FIRST } })).hits.map(
        ({ sourcePath }) => sourcePath,
      );
    const searched = await Promise.all(questions.map(({ text }) => keyword(text)));
    const empty = (await Promise.all(OFF_TOPIC.map(keyword))).filter(({ length }) => length === 0).length;
    const unanswered = (ranked: unknown[][]): number => ranked.filter(({ length }) => length === 0).length;
    const answering = questions.filter((question, at) =>
      holdsAnswer(turns[at]?.citations[0]?.quote ?? '', question),
    );
    const times = turns.map(({ ms }) => ms);

    return {
      notes: [
        `The built-in provider answers ${questions.length} questions on AWS small, each in a new chat, in ${Math.round(percentile(times, 0.5))} ms at the median and ${Math.round(percentile(times, 0.95))} ms at p95. One page is labelled as the answer to each; other pages that answer too count as misses. The ${OFF_TOPIC.length} off-topic questions are model-written, and half of them use words of the guides in another sense. A quote is verbatim if it stands in the cited version's rendered text, white space aside.`,
        `An answer has ${(citations.length / turns.length).toFixed(1)} quotes on average. The first, of ${percentile(
          turns.map((turn) => turn.citations[0]?.quote.length ?? 0),
          0.5,
        )} characters at the median, holds three quarters of the labelled answer's words for ${answering.length} of the questions.`,
      ],
      tables: [
        {
          title: 'AWS small',
          columns: [
            '',
            'Answering page first, %',
            `Among the first ${FIRST}, %`,
            'Questions with no result',
            'Off-topic questions with no result',
          ],
          rows: [
            ["The chat's citations", share(cited, 1), share(cited, FIRST), unanswered(cited), refused],
            [
              "Keyword search's hits",
              share(searched, 1),
              share(searched, FIRST),
              unanswered(searched),
              empty,
            ],
          ],
        },
      ],
      targets: [
        { what: 'The answering page is cited first', measured: share(cited, 1), atLeast: 75, unit: '%' },
        {
          what: `The answering page is among the first ${FIRST} citations`,
          measured: share(cited, FIRST),
          atLeast: 80,
          unit: '%',
        },
        {
          what: `Verbatim, of ${citations.length} quotes`,
          measured: (100 * verbatim) / citations.length,
          atLeast: 100,
          unit: '%',
        },
        {
          what: 'Off-topic questions that get "not found"',
          measured: (100 * refused) / OFF_TOPIC.length,
          atLeast: 90,
          unit: '%',
        },
      ],
    };
  },
};
