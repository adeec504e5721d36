import { LIMITS } from '../../../../contracts/limits';
import { tooLarge } from '../../../../platform/problem';
import { parsePage } from '../../../../markdown';
import { isPage, lastSegment } from '../../../../sources/paths';
import type { SourceFile } from '../../../../sources/files/source';
import { failureOf, readText } from '../../../../sources/files/read-text';
import type { Converted } from '../../../../sources/format';
import { dedent, fenced } from '../../../../sources/writing';
import type { Conversion } from './conversion';
import { type Directive, directiveReader, fenceTracker } from './directives';
import { excerpt } from './excerpt';
import { convertLinks } from './links';

/** A noncharacter, which stands for included text while the links around it are rewritten. */
const SLOT = '\uFDD2';
const SLOTS = new RegExp(`${SLOT}(\\d+)${SLOT}`, 'g');
/** An include in a sentence, or else code that may show one. */
const WITHIN_LINE = /`[^`]*`|<!--\s?@include:[^<>]*>/g;
/** Even an empty include costs this much of the budget, which bounds their number. */
const LEAST_COST = 1000;

/** Converts a page's body: each include becomes the text that it names, with its links counted from its own file. */
export function convertBody(body: string, conversion: Conversion, adapt?: Converted['adapt']): string {
  const { plan, page, targets, findings } = conversion;
  let budget = LIMITS.pageBytes;

  function read(directive: Directive, trail: string[]): { path: string; text: string } | undefined {
    const find = (path: string): SourceFile | undefined =>
      targets.find(path, trail.at(-1) ?? '', directive.isWikilink ?? false)?.file;
    // An alias such as `@code/` usually stands for the folder of that name at the top.
    const file = find(directive.path) ?? find(directive.path.replace(/^@(?=\w)/, '/'));
    // An embed of anything but a note is a link or an image, and is reported as one.
    if (directive.isWikilink && !(file && isPage(file.path))) return undefined;
    try {
      if (!file) throw new Error('There is no such file in the folder');
      if (lastSegment(file.path).startsWith('.')) throw new Error('A hidden file');
      if (trail.length > LIMITS.includeDepth)
        throw new Error(`Includes nest more than ${LIMITS.includeDepth} deep`);
      if (trail.includes(file.path) && !directive.part) throw new Error('It includes itself');
      budget -= file.size / 10;
      const whole = readText(file, plan.encoding).text;
      const { part, lines, info, dropsHeading } = directive;
      const isProse = isPage(file.path) && info === undefined && !/^[\d:]+$/.test(part ?? lines ?? '');
      const named = excerpt(isProse ? parsePage(whole).body : whole, part, dropsHeading);
      const text = named && excerpt(named, lines);
      if (text === undefined) throw new Error(`It has no part "${directive.part}"`);
      findings.used.push(file.path);
      return { path: file.path, text: text.replace(/^\n+/, '').trimEnd() };
    } catch (error) {
      findings.warnings.push({
        path: page.path,
        message: `${directive.path} was not included: ${failureOf(error)}`,
      });
      return undefined;
    }
  }

  function include(directive: Directive, inCode: boolean, trail: string[]): string | undefined {
    const included = read(directive, trail);
    budget -= Math.max(LEAST_COST, included?.text.length ?? 0);
    if (budget < 0) throw tooLarge('The page with its includes', LIMITS.pageBytes);
    if (!included || inCode) return included?.text;
    const { path, text } = included;
    if (directive.info !== undefined) return `${fenced(dedent(text), directive.info)}\n`;
    return `${convert(adapt?.(text, path) ?? text, [...trail, path])}\n`;
  }

  function convert(markdown: string, trail: string[]): string {
    const [readDirective, isCode] = [directiveReader(markdown), fenceTracker()];
    const slots: string[] = [];
    const lines = markdown
      .replaceAll(SLOT, '')
      .split('\n')
      .map((line) => {
        const inCode = isCode(line);
        const indent = /^[\s>]*/.exec(line)?.[0] ?? '';
        const directive = readDirective(line.slice(indent.length).trimEnd());
        const text =
          directive && (!inCode || directive.worksInCode) ? include(directive, inCode, trail) : undefined;
        const slot = (included: string): string =>
          `${SLOT}${slots.push(included.replaceAll('\n', `\n${indent}`)) - 1}${SLOT}`;
        if (text !== undefined) return indent + slot(text);
        if (directive || inCode || !line.includes('@include:')) return line;
        return line.replace(WITHIN_LINE, (written) => {
          const inner = readDirective(written);
          const included = inner && include(inner, false, trail);
          return included === undefined ? written : slot(included.trimEnd());
        });
      });
    const converted = convertLinks(lines.join('\n'), trail.at(-1) ?? '', conversion);
    return converted.replace(SLOTS, (_, number: string) => slots[Number(number)] ?? '');
  }

  return convert(body, [page.path]);
}
