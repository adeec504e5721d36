import type { Citation, CitedAnswer } from '../../../../contracts/chat';
import type { Actor } from '../../../../contracts/roles';
import type { LanguageChoice, Scope } from '../../../../contracts/search';
import { effectiveSettings } from '../../../access/server';
import { generate, type Exchange, type LanguageModel } from '../../../models/server';
import { openingPassages, type Passage } from '../../../search/server';
import { excerptMarkdown } from '../excerpts/excerpt-markdown';
import { answerHtml } from './answer-html';
import { byModel } from './by-model';
import { NOT_FOUND, quoted } from './quoted-answer';
import { cite, readSources, type Source } from './read-sources';
import { answers, keepsUp, worthReading } from './relevance';
import { withoutRepeats } from './repeats';
import { retrieve, spread } from './retrieve';
import { distinctVersions, refOf, type VersionRef } from './version-refs';

export interface Asking extends LanguageChoice {
  question: string;
  /** A union; none means all that the actor may read. One that is gone is a 404 `scope_missing`. */
  scopes?: Scope[];
  history?: (Exchange & { drawnFrom: VersionRef[] })[];
  signal?: AbortSignal;
  /** Hears the quotes before a language model is asked, and then its answer so far, already checked. */
  listener?: { sources(citations: Citation[]): void; text(soFar: string): void };
}

export interface Answered extends CitedAnswer {
  /** Every version whose words may stand in the answer, cited or not. */
  drawnFrom: VersionRef[];
}

type Draft = Pick<Answered, 'answer' | 'found' | 'citations' | 'drawnFrom'>;

const QUOTES = { pages: 4, passages: 2 };
const MODEL_SOURCES = 8;
const NOTHING: Draft = { answer: NOT_FOUND, found: false, citations: [], drawnFrom: [] };

function byQuoting(sources: Source[]): Draft {
  if (sources.length === 0) return NOTHING;
  return {
    answer: sources.map((source) => quoted(cite(source), excerptMarkdown(source.lead))).join('\n\n'),
    found: true,
    citations: sources.map((source) => cite(source)),
    drawnFrom: distinctVersions(sources.map(refOf)),
  };
}

async function byWriting(model: LanguageModel, sources: Source[], asking: Asking): Promise<Draft> {
  const { question, history = [], listener } = asking;
  const onText = (soFar: string): void => listener?.text(soFar);
  const { answer, citations, sent } = await byModel(model, sources, { question, history, onText });
  if (citations.length === 0) return NOTHING;
  const drawnFrom = distinctVersions([...sent.map(refOf), ...history.flatMap((turn) => turn.drawnFrom)]);
  return { answer, found: true, citations, drawnFrom };
}

/** The passages that the built-in answer quotes. */
function strongest(passages: Passage[], minSimilarity: number): Passage[] {
  const answering = passages.filter((passage) => answers(passage, minSimilarity));
  const [first] = answering;
  const strong = answering.filter((passage) => first && keepsUp(passage, first, minSimilarity));
  return spread(strong, QUOTES.pages, QUOTES.passages);
}

/** Whoever names the very pages may ask what matches none of their words, such as for a summary. */
async function withOpenings(actor: Actor, passages: Passage[], scopes: Scope[]): Promise<Passage[]> {
  if (scopes.length === 0 || scopes.some(({ kind }) => kind !== 'item')) return passages;
  const openings = await openingPassages(
    actor,
    scopes.map(({ id }) => id),
    MODEL_SOURCES,
  );
  const isNew = (opening: Passage): boolean =>
    !passages.some(({ itemId, text }) => itemId === opening.itemId && text.includes(opening.text));
  return [...passages, ...openings.filter(isNew)];
}

/**
 * One cited answer from the published text that the actor may read. It stores nothing and counts
 * against no rate limit. Never call it inside a transaction.
 */
export async function answerQuestion(actor: Actor, asking: Asking): Promise<Answered> {
  const { question, scopes = [], history = [], language, preferLanguage, signal } = asking;
  const earlier = history.map((exchange) => exchange.question);
  const {
    passages: retrieved,
    degraded: unembedded,
    unranked,
  } = await retrieve(actor, question, earlier, {
    scopes,
    language,
    preferLanguage,
  });
  const { minSimilarity } = await effectiveSettings(actor);
  const passages = withoutRepeats(worthReading(retrieved, minSimilarity));
  const strong = strongest(passages, minSimilarity);
  const others = withoutRepeats(await withOpenings(actor, passages, scopes)).filter(
    (one) => !strong.includes(one),
  );
  // With no source to keep to, a model could only make an answer up.
  if (strong.length + others.length === 0)
    return { ...NOTHING, html: answerHtml(NOT_FOUND, []), provider: 'builtin', degraded: unembedded };

  const quotes = await readSources(strong, question);
  let offered = quotes;
  const made = await generate(
    actor,
    {
      async beforeModel() {
        offered = await readSources(others.slice(0, MODEL_SOURCES - quotes.length), question, quotes);
        asking.listener?.sources(offered.map((source) => cite(source)));
      },
      withModel: (model) => byWriting(model, offered, asking),
      builtin: () => byQuoting(quotes),
    },
    signal,
  );
  const causes = [made.degraded, unranked].filter(Boolean).join(' ');
  return { ...made, degraded: causes || null, html: answerHtml(made.answer, made.citations) };
}
