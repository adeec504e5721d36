import { exportsOf } from '../settings/script/exports';
import { evaluate } from '../settings/script/expressions';
import { recordOf } from '../settings/script/globals';
import { parseScript } from '../settings/script/parse';
import type { Scope } from '../settings/script/scope';
import { Callable, isFields, newFields, UNKNOWN } from '../settings/script/unknown';
import { parseExpression } from './jsx';

const LONGEST = 50_000;
const SCRIPT = /^\s*---\n([^]*?)^---[ \t]*$/m;
const UNSEEN = /<(style|script)\b(?:(?!<\1)[^])*?<\/\1>|<!--(?:(?!<!--)[^])*?-->/g;
const VOID_TAG = /(<(?:br|hr|img|input|source)\b[^<>]*?)(?<!\/)>/g;

/** A component of Astro's whose template reads as JSX. One with named slots lays its text out in ways that only Astro knows. */
export function astroComponent(text: string, outer: Scope, load: (name: string) => unknown): unknown {
  if (text.length > LONGEST || /<slot\s[^<>]*name=/.test(text)) return UNKNOWN;
  const source = text.replace(/\r\n?/g, '\n');
  const script = SCRIPT.exec(source);
  const markup = source
    .slice(script ? script.index + script[0].length : 0)
    .replace(UNSEEN, '')
    .replace(VOID_TAG, '$1 />')
    .replace(/<slot\s*(?:\/>|><\/slot>)/g, '{Astro.slot}');
  const template = parseExpression(`<>${markup}</>`);
  if (!template) return UNKNOWN;
  const program = parseScript(script?.[1] ?? '', 'component.ts');
  return new Callable(([given]) => {
    const { children, ...props } = isFields(given) ? given : newFields();
    const scope = outer.inner();
    // The rest of `Astro`, such as the page's address, is unknown.
    const astro = new Callable(() => UNKNOWN);
    Object.assign(astro.members, { props: recordOf(props), slot: children ?? '' });
    scope.declare('Astro', astro);
    if (!scope.budget.spend(text.length / 16)) return UNKNOWN;
    exportsOf(program, scope, load);
    return evaluate(template, scope);
  });
}
