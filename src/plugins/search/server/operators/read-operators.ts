import { isPasted } from '../keyword/parse-query';
import { tokenize } from '../text/tokens';

export interface Operator {
  /** `text` is a phrase anywhere in the page. */
  field: 'title' | 'tag' | 'text';
  value: string;
  isNegated: boolean;
  /** As it was typed. */
  source: string;
}

export interface Operated {
  operators: Operator[];
  /** The query without them. */
  rest: string;
}

const QUOTED = '["“„«]([^"“”„«»]*)["”“»]';
/** The last branch passes over a phrase, so that nothing inside it is an operator. */
const OPERATOR = new RegExp(
  `(?<!\\S)(-?)(?:(title|tag):(?:${QUOTED}|([^\\s:/"“„«]\\S*))|(?<=-)${QUOTED})|${QUOTED}`,
  'giu',
);

/** Only `title:`, `tag:` and a minus sign before one of them or a phrase. So `rm -rf` and `std::map` stay text. */
export function readOperators(query: string): Operated {
  const operators: Operator[] = [];
  if (isPasted(query)) return { operators, rest: query };
  const rest = query.replace(
    OPERATOR,
    (source, sign?: string, name?: string, ...values: (string | undefined)[]) => {
      const value = (values[0] ?? values[1] ?? values[2] ?? '').replace(/[\0\p{Surrogate}]/gu, ' ').trim();
      const field = (name?.toLowerCase() ?? 'text') as Operator['field'];
      if (value === '' || (field !== 'tag' && tokenize(value).length === 0)) return source;
      operators.push({ field, value, isNegated: sign === '-', source });
      return '';
    },
  );
  return { operators, rest: operators.length > 0 ? rest.replace(/\s+/g, ' ').trim() : query };
}
