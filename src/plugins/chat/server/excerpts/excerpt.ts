import { QUOTE_CHARACTERS, quoteOf, type Statement } from './statements';

/** Statements that follow each other, and make sense by themselves. */
export type Excerpt = Statement[];

/** A list or table that is no longer than this is quoted whole for the sake of one of its entries. */
const SHORT_LIST = 300;
const LEANS_BACK =
  /^(?:it|its|they|their|this(?! (?:page|section|topic|guide))|these|those|that|otherwise|instead|however|then|but|yes|no[,.])\b/i;
const QUALIFIES = /^(?:however|but|except|unless|otherwise)\b/i;
const ANNOUNCES = /[:：?？]$|\b(?:following|follows|below)\b/i;

type Range = [first: number, last: number];

function groupAround(all: Statement[], at: number): Range {
  const { group } = all[at]?.block ?? {};
  const isMember = ({ block }: Statement): boolean => block.group === group;
  return group ? [all.findIndex(isMember), all.findLastIndex(isMember)] : [at, at];
}

function itemAround(all: Statement[], at: number): Range {
  const [first, last] = groupAround(all, at);
  const opens = ({ block }: Statement, index: number): boolean =>
    block.depth === 1 && block.marker !== undefined && all[index - 1]?.block !== block;
  const start = all.findLastIndex((one, index) => index <= at && opens(one, index));
  const next = all.findIndex((one, index) => index > at && index <= last && opens(one, index));
  return [Math.max(first, start), next < 0 ? last : next - 1];
}

/** Whether the statement at `at` leads up to the listing, list or table that follows it. */
function introduces(all: Statement[], at: number): boolean {
  const [statement, next] = [all[at], all[at + 1]];
  if (statement?.block.kind !== 'prose' || !next || next.block === statement.block) return false;
  const opensGroup = next.block.group !== undefined && next.block.group !== statement.block.group;
  return (
    next.block.kind === 'code' ||
    (opensGroup && next.block.kind === 'prose') ||
    ANNOUNCES.test(statement.text)
  );
}

/** What a statement needs around it: a step its procedure, a listing its introduction, "It…" the sentence before. */
export function excerptAround(all: Statement[], statement: Statement): Excerpt {
  const at = all.indexOf(statement);
  const { kind, group } = statement.block;
  const led = ([first, last]: Range): Range => [introduces(all, first - 1) ? first - 1 : first, last];
  const leans =
    kind === 'prose' &&
    LEANS_BACK.test(statement.text) &&
    !/^these\b.*:$/i.test(statement.text) &&
    all[at - 1]?.block.kind === 'prose';
  const next = all[at + 1];
  const goesOn =
    next !== undefined &&
    (/[?？]$/.test(statement.text) || (next.block === statement.block && QUALIFIES.test(next.text)));
  const start = kind === 'code' ? led([at, at])[0] : at - Number(leans);

  const choices: [Range, number][] = [];
  if (group)
    choices.push([led(groupAround(all, at)), group.kind === 'steps' ? QUOTE_CHARACTERS : SHORT_LIST]);
  if (group && kind !== 'row') choices.push([itemAround(all, at), QUOTE_CHARACTERS / 2]);
  if (introduces(all, at)) {
    // Of a list that is too long, as much as fits.
    for (let end = groupAround(all, at + 1)[1]; end > at; end--)
      if (all[end]?.block !== all[end + 1]?.block) choices.push([[start, end], QUOTE_CHARACTERS]);
  }
  choices.push([[start, at + Number(goesOn)], QUOTE_CHARACTERS]);

  for (const [[first, last], limit] of choices) {
    const excerpt = all.slice(first, last + 1);
    if (quoteOf(excerpt).length <= limit) return excerpt;
  }
  return [statement];
}

/** With as many further sentences of its last paragraph as keep it within `limit`. */
export function continued(all: Statement[], excerpt: Excerpt, limit: number): Excerpt {
  const longer = [...excerpt];
  for (const next of all.slice(all.indexOf(excerpt.at(-1) as Statement) + 1)) {
    const isWhole = next.block === longer.at(-1)?.block && !introduces(all, all.indexOf(next));
    if (!isWhole || quoteOf([...longer, next]).length > limit) break;
    longer.push(next);
  }
  return longer;
}
