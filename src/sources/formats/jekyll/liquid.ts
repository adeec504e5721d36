import { Context, Liquid, type TagToken } from 'liquidjs';
import { LIMITS } from '../../../contracts/limits';
import { asText } from '../../values';
import type { Data, JekyllConverting } from './facts';
import { includedText, PARAMETER, themeInclude } from './includes';
import { parseLax, withoutIdleDefinitions } from './lax';
import { scopeOf } from './scope';
import { finishCode, tagText } from './tags';

const TAG_NAME = /\{%-?\s*([A-Za-z_][\w-]*)/g;
const INCLUDES = ['include', 'include_cached', 'include_relative'];
/** Liquid's own tags that would read the disk, and the names that only stand inside another tag. */
const READS_FILES = ['render', 'layout', 'block'];
const INNER = /^(?:else|elsif|when|end(?:if|unless|for|case|capture|comment|raw|tablerow))$/;
const MILLISECONDS = 3000;

function rooted(url: unknown): string {
  const text = asText(url) ?? '';
  return /^(?:[a-z]+:|[/#]|\.\.?\/)/i.test(text) ? text : `/${text}`;
}

function createLiquid(): Liquid {
  const liquid = new Liquid({
    templates: {},
    jekyllWhere: true,
    timezoneOffset: 0,
    locale: 'en-US',
    parseLimit: 2 * LIMITS.pageBytes,
    renderLimit: MILLISECONDS,
    memoryLimit: 20 * LIMITS.pageBytes,
  });
  liquid.registerFilter('relative_url', rooted);
  liquid.registerFilter('absolute_url', rooted);
  // Blank lines make the hub read it as Markdown, also inside HTML.
  liquid.registerFilter('markdownify', (text: unknown) =>
    /[*_`[\n]/.test(asText(text) ?? '') ? `\n\n${asText(text)}\n\n` : text,
  );
  return liquid;
}

/** Fills in a page's Liquid, which can reach only the source's own data and includes. Throws if it is not valid, or past a limit. */
export function renderLiquid(body: string, path: string, converting: JekyllConverting): string {
  const liquid = createLiquid();
  const known = new Set(Object.keys(liquid.tags).filter((name) => !READS_FILES.includes(name)));
  let depth = 0;

  function define(name: string, text: (words: string, context: Context) => string): void {
    known.add(name);
    liquid.registerTag(name, {
      render(this: { token: TagToken }, context: Context) {
        return text(this.token.args, context);
      },
    });
  }

  function render(template: string, context: Context): string {
    const names = new Set([...template.matchAll(TAG_NAME)].map(([, name = '']) => name));
    for (const name of names) {
      if (known.has(name) || INNER.test(name)) continue;
      const isPaired = names.has(`end${name}`) || names.has(`end_${name}`);
      define(name, (words, inner) => tagText(name, filled(words, inner), isPaired, path, converting));
    }
    return String(liquid.renderSync(parseLax(liquid, template), context));
  }

  function filled(words: string, context: Context): string {
    return words.includes('{{') ? render(words, context) : words;
  }

  function include(words: string, context: Context, isRelative: boolean): string {
    const [, written = '', rest = ''] = /^\s*((?:\{\{[^{}]*\}\}|[^\s{])+)(.*)$/s.exec(words) ?? [];
    const name = filled(written, context).replace(/^["']|["']$/g, '');
    const parameters: Data = Object.fromEntries(
      [...rest.matchAll(PARAMETER)].map(([, key, double, single, variable]) => [
        key,
        variable
          ? liquid.evalValueSync(variable, context)
          : (double ?? single ?? '').replace(/\\(["'])/g, '$1'),
      ]),
    ) as Data;
    const template = includedText(name, isRelative, path, converting);
    if (template === undefined) return themeInclude(name, parameters, path, converting);
    if (depth >= LIMITS.includeDepth) throw new Error(`Includes nest more than ${LIMITS.includeDepth} deep`);
    depth += 1;
    context.push({ include: parameters });
    const text = render(template, context);
    context.memoryLimit.use(text.length);
    context.pop();
    depth -= 1;
    return text;
  }

  for (const name of INCLUDES)
    define(name, (words, context) => include(words, context, name === 'include_relative'));
  const context = new Context(scopeOf(path, converting), liquid.options, { sync: true });
  return withoutIdleDefinitions(finishCode(render(body.replace(/[\uFDD4\uFDD5]/g, ''), context)), body);
}
