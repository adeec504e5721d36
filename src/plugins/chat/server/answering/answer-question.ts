import type { Citation, CitedAnswer } from '../../../../contracts/chat';
import type { Actor } from '../../../../contracts/roles';
import type { LanguageChoice, Scope } from '../../../../contracts/search';
import { placeInFile } from '../../../../contracts/source-name';
import { effectiveSettings } from '../../../access/server';
import {
  answerPrompt,
  generate,
  NOT_FOUND_MARK,
  ProviderError,
  type Exchange,
  type LanguageModel,
} from '../../../models/server';
import { openingPassages, type Passage } from '../../../search/server';
import { answerHtml } from './answer-html';
import { cleanAnswer, settledPart } from './clean-answer';
import { NOT_FOUND, quotedAnswer } from './quoted-answer';
import { EVIDENCE, evidenceOf } from './relevance';
import { withoutRepeats } from './repeats';
import { retrieve, spread } from './retrieve';
import { asSources, cite, distinctVersions, refOf, type VersionRef } from './sources';

export interface Asking extends LanguageChoice {
  question: string;
  /** A union; none means all that the actor may read. One that is gone is a 404 `scope_missing`. */
  scopes?: Scope[];
  history?: (Exchange & { drawnFrom: VersionRef[] })[];
  signal?: AbortSignal;
  /** Hears what a language model was given, and then its answer so far, already cleaned. */
  listener?: { sources(citations: Citation[]): void; text(soFar: string): void };
}

export interface Answered extends CitedAnswer {
  /** Every version whose words may stand in the answer, cited or not. */
  drawnFrom: VersionRef[];
}

type Draft = Pick<Answered, 'answer' | 'found' | 'citations' | 'drawnFrom'>;

const PAGES = 5;
const FEWEST_QUOTES = 3;
const MODEL_SOURCES = 8;
const NOTHING: Draft = { answer: NOT_FOUND, found: false, citations: [], drawnFrom: [] };

async function byQuoting(passages: Passage[], question: string): Promise<Draft> {
  const citations = cite(await asSources(spread(passages, PAGES, FEWEST_QUOTES)), () => question);
  if (citations.length === 0) return NOTHING;
  return {
    answer: quotedAnswer(citations),
    found: true,
    citations,
    drawnFrom: distinctVersions(citations.map(refOf)),
  };
}

/** The lines of an answer that cite source `n`. */
function claimsOn(answer: string, n: number): string {
  const lines = answer.split('\n');
  return lines.filter((line) => line.includes(`[${n}]`)).join(' ');
}

async function byModel(model: LanguageModel, passages: Passage[], asking: Asking): Promise<Draft> {
  const { question, history = [], listener } = asking;
  const offered = await asSources(spread(passages, PAGES, MODEL_SOURCES));
  const titled = offered.map(({ title, attachment, headings, text }) => ({
    title: [...new Set([title, ...(attachment ? [placeInFile(attachment)] : []), ...headings])].join(' › '),
    text,
  }));
  const { messages, sent, characters } = answerPrompt({ question, history, sources: titled }, model.budget);
  const sources = offered
    .slice(0, sent)
    .map((source) => ({ ...source, text: source.text.slice(0, characters) }));
  listener?.sources(cite(sources, () => question));

  let settled = '';
  const relay = (soFar: string): void => {
    const part = settledPart(soFar);
    if (part === settled || part.includes(NOT_FOUND_MARK)) return;
    settled = part;
    listener?.text(cleanAnswer(part, sent).answer);
  };
  const { answer, cited } = cleanAnswer(await model.text(messages, listener && relay), sent);
  if (answer.includes(NOT_FOUND_MARK) && cited.length === 0) return NOTHING;
  if (answer === '') throw new ProviderError('its reply held nothing that could be shown', false);
  return {
    answer,
    found: true,
    citations: cite(sources, (n) => `${question} ${claimsOn(answer, n)}`).filter(({ n }) =>
      cited.includes(n),
    ),
    drawnFrom: distinctVersions([...sources.map(refOf), ...history.flatMap(({ drawnFrom }) => drawnFrom)]),
  };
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
  const { passages: retrieved, degraded } = await retrieve(actor, question, earlier, {
    scopes,
    language,
    preferLanguage,
  });
  const { minSimilarity } = await effectiveSettings(actor);
  const reaches = (least: number) => (passage: Passage) => evidenceOf(passage, minSimilarity) >= least;
  const passages = withoutRepeats(retrieved.filter(reaches(EVIDENCE.worthReading)));
  const forModel = withoutRepeats(await withOpenings(actor, passages, scopes));
  // With no source to keep to, a model could only make an answer up.
  if (forModel.length === 0)
    return { ...NOTHING, html: answerHtml(NOT_FOUND, []), provider: 'builtin', degraded };

  const made = await generate(
    actor,
    {
      withModel: (model) => byModel(model, forModel, asking),
      builtin: () => (passages.some(reaches(EVIDENCE.answers)) ? byQuoting(passages, question) : NOTHING),
    },
    signal,
  );
  return { ...made, html: answerHtml(made.answer, made.citations) };
}
