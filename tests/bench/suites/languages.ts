import { setTimeout } from 'node:timers/promises';
import type { SearchMode } from '../../../src/contracts/search';
import { signIn } from '../../support/api';
import { embeddings, newTenantAdmin, search } from '../../support/library';
import { ADMIN_EMAIL } from '../../support/hub';
import { type Bench, EMBEDDING } from '../bench';
import { CORPORA, corpusFolder } from '../corpora';
import type { Hub } from '../hub';
import { ndcg, type Question, relevanceSet } from '../relevance';
import type { Suite, Target } from '../suite';

const LANGUAGES = ['de', 'ru', 'zh', 'en'] as const;

interface Scores {
  name: string;
  keyword: number;
  hybrid: number;
  /** Asked in English. */
  across: number | null;
}

/** Every second question on every second article. Constants are chosen on the other articles. */
function heldOut({ folders }: Bench, language: string): Question[] {
  return relevanceSet(folders, `xquad/${language}`)
    .filter(({ relevant }) => [...relevant].every((page) => parseInt(page) % 2 === 1))
    .filter((_, place) => place % 2 === 0);
}

async function measure(bench: Bench, hub: Hub, language: (typeof LANGUAGES)[number]): Promise<Scores> {
  const admin = await newTenantAdmin(await signIn(ADMIN_EMAIL, hub.url));
  const folder = corpusFolder(`xquad-${language}`, bench.folders);
  await hub.command('import', folder, '--tenant', admin.tenant, '--collection', 'xquad');
  for (
    let status;
    (status = await embeddings(admin)).pending > 0 || status.degraded;
    await setTimeout(1000)
  ) {
    if (status.failed || status.degraded?.includes('not available'))
      throw new Error(String(status.error ?? status.degraded));
  }

  async function by(mode: SearchMode, questions: Question[]): Promise<number> {
    let sum = 0;
    for (const { text, relevant } of questions) {
      const { hits } = await search(admin, text, { mode });
      sum += ndcg(
        hits.map((hit) => hit.sourcePath),
        relevant,
      );
    }
    bench.say(`xquad-${language}, ${mode}: ${(sum / questions.length).toFixed(4)}`);
    return sum / questions.length;
  }
  const own = heldOut(bench, language);
  return {
    name: CORPORA[`xquad-${language}`],
    keyword: await by('keyword', own),
    hybrid: await by('hybrid', own),
    across: language === 'en' ? null : await by('hybrid', heldOut(bench, 'en')),
  };
}

function targetsOf({ name, keyword, hybrid, across }: Scores): Target[] {
  return [
    { what: `Hybrid, ${name}`, measured: hybrid, atLeast: 0.96 },
    { what: `Hybrid less keyword, ${name}`, measured: hybrid - keyword, atLeast: 0 },
    ...(across !== null
      ? [{ what: `Hybrid, ${name} asked in English`, measured: across, atLeast: 0.8 }]
      : []),
  ];
}

export const languagesSuite: Suite = {
  name: 'languages',
  title: 'Search: languages',
  async run(bench) {
    const scores: Scores[] = [];
    const hub = await bench.emptyHub('languages', EMBEDDING);
    for (const language of LANGUAGES) scores.push(await measure(bench, hub, language));
    return {
      notes: [
        `Each language has a tenant of its own, with XQuAD's 240 paragraphs, default settings and no language stated. The figures are on ${heldOut(bench, 'en').length} questions, half of those about every second article; no constant was chosen on these.`,
      ],
      tables: [
        {
          title: 'nDCG@10',
          columns: ['Pages', 'Keyword', 'Hybrid', 'Hybrid, asked in English'],
          rows: scores.map(({ name, keyword, hybrid, across }) => [name, keyword, hybrid, across ?? '']),
        },
      ],
      targets: scores.flatMap(targetsOf),
    };
  },
};
