import { follow, inside, isHidden, parentOf, stemOf, under } from '../../paths';
import { asText } from '../../values';
import { placeholder } from '../../writing';
import type { Data, JekyllConverting } from './facts';
import { isHtml } from './pages';
import { callout, calloutKind } from './tags';

export const PARAMETER = /([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^\s"',]+))/gs;

/** The template that an include names. Undefined if it is the theme's, or not there. */
export function includedText(
  name: string,
  isRelative: boolean,
  path: string,
  { site, files }: JekyllConverting,
): string | undefined {
  const folder = isRelative
    ? parentOf(path)
    : under(site.contentRoot, asText(site.facts.settings.includes_dir) ?? '_includes');
  const file = follow(folder, name);
  if (file === null || !files.all.has(file) || isHidden(inside(site.contentRoot, file) ?? file))
    return undefined;
  const text = files.text(file);
  // To Markdown, the indentation of HTML would be code.
  return isHtml(file) && !/<pre\b|highlight|```/.test(text) ? text.replace(/^[ \t]+/gm, '') : text;
}

/** What stands for an include of the theme, judged by its name and parameters. */
export function themeInclude(
  name: string,
  parameters: Data,
  path: string,
  { files }: JekyllConverting,
): string {
  const first = (...keys: string[]): string | undefined =>
    keys.map((key) => asText(parameters[key])).find(Boolean);
  const [text, picture] = [
    first('content', 'text', 'body', 'message'),
    first('image_path', 'image', 'src', 'img'),
  ];
  if (text) return callout(calloutKind(`${stemOf(name)} ${first('type') ?? ''}`) ?? 'note', text);
  if (picture)
    return `![${(first('alt') ?? '').replace(/[[\]]/g, '')}](<${picture}>)\n\n${first('caption') ?? ''}`;
  if (/^(?:toc|base_path|links)\b/.test(name)) return '';
  files.warn(
    path,
    `${name} was not included: There is no such file in the folder. It may be a part of the theme.`,
  );
  return placeholder(`Includes ${name}`);
}
