import type { Converting } from '../../format';
import { escapeText } from '../../html/escape';
import { fold, follow, inside, parentOf } from '../../paths';
import { asRecord } from '../../values';
import { placeholder } from '../../writing';
import type { Facts } from './recognise';
import type { Rewrite } from './rewrites';

/** What GitBook fills in when it serves a page. */
export function fillings(
  path: string,
  pageVariables: unknown,
  { site, files }: Converting<Facts>,
): Rewrite[] {
  const space = site.facts.spaces.findLast(({ root }) => inside(root, path) !== null);
  const variable = (scope: string, name: string): string | undefined => {
    const value = asRecord(scope === 'page' ? pageVariables : space?.variables)[name];
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  };
  const missing = (words: string): string => {
    files.warn(path, `${words} is known only to GitBook, so a placeholder stands for it.`);
    return placeholder(words);
  };
  return [
    [/\{\{ ?book\.(\w+) ?\}\}/g, (whole, name) => variable('space', name) ?? whole],
    [
      /<code class="expression">([^<>]*)<\/code>/g,
      (_, expression) => {
        const [, scope = '', name = ''] = /^(space|page)\.vars\.(\w+)$/.exec(expression) ?? [];
        const value = variable(scope, name);
        return value === undefined ? missing(`The value of ${expression}`) : escapeText(value);
      },
    ],
    [
      /\{% include ["']([^"'\n]+)["'] %\}/g,
      (whole, file) => {
        const wanted = fold(follow(file.startsWith('/') ? site.contentRoot : parentOf(path), file) ?? '');
        return [...files.all.keys()].some((one) => fold(one) === wanted)
          ? whole
          : missing(`The reusable content ${file}`);
      },
    ],
    [
      /\{% if ([^\n{]{1,500}?) %\}/g,
      (_, condition) => {
        files.warn(
          path,
          `GitBook shows a part of it only if ${condition}. Here every reader of the page sees that part.`,
        );
        return `${placeholder(`Only if ${condition}`)}\n`;
      },
    ],
    [/\{% endif %\}/g, () => ''],
    [
      /\{% (?:openapi[\w-]*|swagger(?= src)) /g,
      (whole) => {
        files.warn(
          path,
          'GitBook draws its API reference from an OpenAPI file, so a placeholder stands for it.',
        );
        return whole;
      },
    ],
  ];
}
