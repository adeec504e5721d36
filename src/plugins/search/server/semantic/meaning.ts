import { errorMessage } from '../../../../platform/operator-error';
import { getEmbedder, type Embedder, type Lane } from '../../../models/server';
import { languageName } from '../text/dictionaries';
import { adoptModel } from './models';
import type { Meaning, Point } from './nearest';
import { isOneModel, type TenantLanguages } from './reach';

export interface Understanding {
  meaning: Meaning | null;
  /** One of the models that read the query. */
  embedder: Embedder | null;
  /** Whether pages in this language are weighed by meaning. */
  covers: (language: string) => boolean;
  degraded: string | null;
}

type Reading = { point: Point; embedder: Embedder } | { point: null; cause: string };
export type Readings = Partial<Record<Lane, Reading>>;

/** After a failure, searches go by keyword for this long, rather than each wait for a model that is down. */
const REST_MS = 3_000;
const LANGUAGES_NAMED = 3;

const failures = new WeakMap<Embedder, { until: number; cause: string }>();
const list = new Intl.ListFormat('en');

async function read(text: string, lane: Lane): Promise<Reading> {
  const { embedder, degraded } = getEmbedder(lane);
  if (!embedder) return { point: null, cause: degraded };
  const failure = failures.get(embedder);
  if (failure && Date.now() < failure.until) return { point: null, cause: failure.cause };
  try {
    const [[vector], model] = await Promise.all([
      embedder.embed([text], 'query'),
      adoptModel(embedder, lane),
    ]);
    if (!vector) throw new Error('it returned no vector');
    return { point: { model, vector }, embedder };
  } catch (error) {
    const cause = `The embedding model failed: ${errorMessage(error)}`;
    failures.set(embedder, { until: Date.now() + REST_MS, cause });
    return { point: null, cause };
  }
}

/** The query's vector by each model that has read some of the tenant's pages. It never throws. */
export async function readQuery(text: string, { reach, documents }: TenantLanguages): Promise<Readings> {
  if (reach === 'none') return { english: await read(text, 'english') };
  const [english, multilingual] = await Promise.all([
    documents.has('en') && !isOneModel() ? read(text, 'english') : undefined,
    read(text, 'multilingual'),
  ]);
  return { english: isOneModel() ? multilingual : english, multilingual };
}

function unread(languages: string[], reading: Reading | undefined): string | null {
  if (languages.length === 0 || !reading) return null;
  const names = languages.slice(0, LANGUAGES_NAMED).map(languageName);
  if (languages.length > LANGUAGES_NAMED) names.push('other languages');
  const cause = reading.point ? 'The embedding model was not trained on them.' : reading.cause;
  return `Pages in ${list.format(names)} are found by keyword only. ${cause}`;
}

/** Lets a model weigh in only where it knows both the query's language and the page's. */
export function understand(
  readings: Readings,
  { reach, documents }: TenantLanguages,
  asked: string,
): Understanding {
  const [english, multilingual] = [readings.english, readings.multilingual].map((reading) =>
    reading?.point && reading.embedder.knows(asked) ? reading : undefined,
  );
  const points: Point[] = [];
  if (english && english !== multilingual) points.push(english.point);
  // The English model is the better judge of English.
  if (multilingual) points.push({ ...multilingual.point, isForeignOnly: points.length > 0 });

  const covers = (language: string): boolean =>
    language === 'en'
      ? english !== undefined || (multilingual !== undefined && reach === 'all')
      : (multilingual?.embedder.knows(language) ?? false);
  const other = readings.multilingual;
  const foreign = [...documents.keys()].filter(
    (code) => code !== 'en' && !(other?.point && other.embedder.knows(code)),
  );
  const failure = readings.english?.point === null && !covers('en') ? readings.english.cause : null;
  const strange =
    points.length === 0
      ? `A query in ${languageName(asked)} is answered by keyword: this hub's embedding model does not know that language.`
      : null;
  return {
    meaning: points.length > 0 ? { points } : null,
    embedder: (english ?? multilingual)?.embedder ?? null,
    covers,
    degraded: failure ?? unread(foreign, other) ?? strange,
  };
}
