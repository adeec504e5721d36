import type { Entry } from '../../../rst/syntax';
import type { Scope } from '../page';
import { byName } from '../roles';
import { definition, joinedAll, list } from '../writing/boxes';
import { code } from '../writing/text';

const GROUPS = byName({
  'param parameter arg argument key keyword kwarg': 'Parameters',
  'var ivar cvar': 'Variables',
  'raises raise except exception throws': 'Raises',
  'query queryparam': 'Query parameters',
  'status statuscode': 'Status codes',
  'reqheader requestheader': 'Request headers',
  'resheader responseheader': 'Response headers',
  'form json <json <jsonarr reqjson': 'Request body',
  '>json >jsonarr resjson': 'Response body',
});
const TITLES = byName({ 'return returns': 'Returns', rtype: 'Return type', 'yield yields': 'Yields' });

/** A list of fields. Those that describe a function's parameters and the like are gathered, as Sphinx shows them. */
export function writeFields(entries: Entry[], scope: Scope): string {
  const words = entries.map(({ term }) => term.split(/\s+/));
  const described = new Set(
    words.flatMap(([kind = '', ...rest]) => (GROUPS.has(kind) ? rest.slice(-1) : [])),
  );
  const isType = ([kind, name = '']: string[]): boolean =>
    (kind === 'type' || kind === 'vartype') && described.has(name);
  const types = new Map(
    entries.flatMap(({ lines }, index) =>
      isType(words[index] ?? []) ? [[words[index]?.[1], lines.join(' ').trim()]] : [],
    ),
  );
  const groups = new Map<string, string[]>();
  const written: (() => string)[] = [];
  entries.forEach(({ term, lines }, index) => {
    const [kind = '', ...rest] = words[index] ?? [];
    if (kind === 'meta' || isType([kind, ...rest])) return;
    const [name, title, body] = [rest.pop(), GROUPS.get(kind), scope.blocks(lines)];
    if (!title || !name) {
      const field = definition(TITLES.get(term) ?? scope.inline(term), body);
      return void written.push(() => field);
    }
    const type = types.get(name) ?? rest.join(' ');
    const items = groups.get(title) ?? [];
    if (items.length === 0) written.push(() => definition(title, list(items)));
    groups.set(title, items);
    const between = /^(?:[-:>] ?|```|\d+\. )/.test(body) ? '\n\n' : ' – ';
    items.push(`${code(name)}${type && ` (${scope.inline(type)})`}${body && between + body}`);
  });
  return joinedAll(written.map((write) => write()));
}
