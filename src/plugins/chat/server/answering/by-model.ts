import type { Citation } from '../../../../contracts/chat';
import { settings } from '../../../../settings';
import {
  answerPrompt,
  NOT_FOUND_MARK,
  ProviderError,
  type Exchange,
  type LanguageModel,
} from '../../../models/server';
import { CheckedAnswer } from '../evidence/checked-answer';
import type { Exhibit } from '../evidence/judge';
import { excerptAround } from '../excerpts/excerpt';
import { QUOTE_CHARACTERS, quoteOf, wordingOf, isHeader, type Statement } from '../excerpts/statements';
import { cite, type Source } from './read-sources';

export interface Written {
  /** Empty if the model says that its sources hold no answer. */
  answer: string;
  citations: Citation[];
  sent: Source[];
}

/** How much of each source is sent: a third of what the model reads quickly, within these bounds. */
const TRIM = { least: 350, most: 1500, charactersPerToken: 1 };
/** A model is stopped when it has said this much, or this many things in a row that add nothing. */
const MOST = { statements: 8, idle: 12, idleWhenSlow: 2, unfinishedCharacters: 3000 };

/** The likeliest answers in a source, each with what it needs around it, in the page's order. */
function trimmed({ statements, ranked, lead }: Source, characters: number): Statement[] {
  let kept = new Set(lead);
  for (const statement of ranked) {
    const more = new Set([...kept, ...excerptAround(statements, statement)]);
    if (quoteOf([...more]).length > characters) break;
    kept = more;
  }
  return statements.filter((statement) => kept.has(statement) && !isHeader(statement));
}

function textOf(statements: Statement[]): string {
  const pieces = statements.map((statement, at) => {
    const { block } = statement;
    if (block === statements[at - 1]?.block) return ` ${wordingOf(statement)}`;
    return `\n${block.marker ? `${block.marker} ` : ''}${wordingOf(statement)}`;
  });
  return pieces.join('').trim();
}

/** From the first statement that the answer rests on, to the last that a quote has room for. */
function citeAll(source: Source, used: Statement[]): Citation {
  const places = used.map((statement) => source.statements.indexOf(statement)).sort((a, b) => b - a);
  const runs = places.map((last) => source.statements.slice(places.at(-1), last + 1));
  return cite(
    source,
    runs.find((run) => quoteOf(run).length <= QUOTE_CHARACTERS),
  );
}

function isEnough(checked: CheckedAnswer, unfinished: number, seconds: number): boolean {
  const isSlow = seconds > settings.TECHDOCS_MODEL_READING_SECONDS / 2;
  return (
    checked.size >= MOST.statements ||
    checked.idle >= (isSlow ? MOST.idleWhenSlow : MOST.idle) ||
    unfinished > MOST.unfinishedCharacters ||
    (checked.size > 0 && seconds > settings.TECHDOCS_MODEL_TIMEOUT_SECONDS / 4)
  );
}

/** A model's answer, as far as its sources bear it out. `onText` hears all of it so far, whenever it grows. */
export async function byModel(
  model: LanguageModel,
  offered: Source[],
  { question, history, onText }: { question: string; history: Exchange[]; onText?: (soFar: string) => void },
): Promise<Written> {
  const room = Math.min(TRIM.most, Math.max(TRIM.least, model.quickBudget * TRIM.charactersPerToken));
  const exhibits = offered.map((source): Exhibit => ({ ...source, sent: trimmed(source, room) }));
  const sources = exhibits.map(({ label, sent }) => ({ title: label, text: textOf(sent) }));
  const { messages, sent, characters } = answerPrompt(
    { question, history, sources },
    model.budget,
    model.quickBudget,
  );
  const read = exhibits.slice(0, sent).map((exhibit) => ({
    ...exhibit,
    sent: exhibit.sent.filter(
      (_, at) => textOf(exhibit.sent.slice(0, at + 1)).length <= (characters ?? Infinity),
    ),
  }));

  const checked = new CheckedAnswer(read, question);
  let began: number | undefined;
  let wasStopped = false;
  const reply = await model.text(messages, (soFar) => {
    if (soFar === '') return false;
    const unfinished = checked.hear(soFar);
    onText?.(checked.markdown);
    return (wasStopped = isEnough(
      checked,
      unfinished,
      (performance.now() - (began ??= performance.now())) / 1000,
    ));
  });
  if (!wasStopped) checked.hear(reply, true);
  if (checked.size === 0 && !reply.includes(NOT_FOUND_MARK))
    throw new ProviderError('nothing in its answer was supported by the sources', false);

  const citations = offered.flatMap((source) => {
    const used = checked.evidence.get(source.n);
    return used ? citeAll(source, used) : [];
  });
  return { answer: checked.markdown, citations, sent: offered.slice(0, sent) };
}
