import type { Env, MarkdownIt } from 'markdown-it';
import { TEMPLATE_TAGS } from '../html/template-boxes';
import { pageFact } from './page-facts';
import {
  type BlockRule,
  type InlineSyntax,
  INTERRUPTS,
  lineOf,
  lineStart,
  matchAt,
  matchLine,
  pushInline,
} from './rules';

/** A value in quotes may hold anything, even lines. */
const TAG =
  /\{%-? *(end|\/)?(@?[a-z][\w/-]*)((?:"(?:\\.|[^"\\]){0,20000}"|[^"%{\n]|%(?!\})){0,500}?)-?\/?%\}/y;
const ARGUMENT = /(?:([\w-]+)=)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|([^\s,]+))/g;
const WITHOUT_END = /^(?:embed|file|openapi.*|swagger)$/;

interface TemplateTag {
  name: string;
  isEnd: boolean;
  argument: (...names: string[]) => string;
}

function tagNames(source: string): Set<string> {
  return new Set(
    Array.from(source.matchAll(/\{%-? *(end|\/)?([a-z][\w-]*)/g), ([, end, name]) =>
      end ? `end${name}` : `${name}`,
    ),
  );
}

function readTag([, end, name = '', written = '']: RegExpExecArray, md: MarkdownIt): TemplateTag {
  const values = new Map<string, string>();
  for (const [, key, ...spellings] of written.matchAll(ARGUMENT))
    values.set(key?.toLowerCase() ?? String(values.size), spellings.find(Boolean) ?? '');
  // GitBook puts an address in angle brackets at times.
  const argument = (...names: string[]): string =>
    md.utils
      .unescapeAll(names.map((key) => values.get(key)).find(Boolean) ?? '')
      .replace(/^<(https?:.*)>$/, '$1');
  return { name, isEnd: end !== undefined, argument };
}

/** Undefined for a tag that is not known, or lacks its other half and so is likely prose about templates. */
function htmlOf({ name, isEnd, argument }: TemplateTag, env: Env): string | undefined {
  const render = TEMPLATE_TAGS.get(name);
  if (!render) return undefined;
  const standsAlone = !isEnd && WITHOUT_END.test(name) && argument('url', 'src', 'spec', 'method') !== '';
  if (!standsAlone && !pageFact(env, tagNames).has(isEnd ? name : `end${name}`)) return undefined;
  return render(argument, name)[isEnd ? 1 : 0] ?? '';
}

/** Tags that share their line with text, as they do once a formatter has wrapped the page. */
export const inlineTemplateTag: InlineSyntax = {
  firsts: '{',
  pattern: TAG,
  applies: (match, { md, env }) => htmlOf(readTag(match, md), env) !== undefined,
  emit(match, state) {
    state.push('html_inline', '', 0).content = htmlOf(readTag(match, state.md), state.env) ?? '';
  },
};

const tagLine: BlockRule = (state, line, end, silent) => {
  const match =
    state.src.startsWith('{%', lineStart(state, line)) && matchAt(TAG, state.src, lineStart(state, line));
  if (!match) return false;
  const tag = readTag(match, state.md);
  const diagram = /^@mermaid\//.test(tag.name) && tag.argument('content');
  const html = diagram || htmlOf(tag, state.env);
  const last = lineOf(state, line, match.index + match[0].length);
  if (html === undefined || last >= end || (!tag.isEnd && !matchLine(state, line, '{', /^/))) return false;
  if (silent) return true;

  const token = diagram ? state.push('fence', 'code', 0) : state.push('markup', '', 0);
  token.content = `${html}\n`;
  if (diagram) token.info = 'mermaid';
  // The link finder reads addresses only in HTML.
  else if (html.includes('<a href=')) token.type = 'html_block';
  const rest = state.src.slice(match.index + match[0].length, state.eMarks[last]).trim();
  if (rest) pushInline(state, rest);
  state.line = last + 1;
  return true;
};

export function templateTags(md: MarkdownIt): void {
  md.block.ruler.before('table', 'template_tag', tagLine, INTERRUPTS);
}
