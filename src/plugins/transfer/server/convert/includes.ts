import { LIMITS } from '../../../../contracts/limits';
import { tooLarge } from '../../../../platform/problem';
import { parsePage } from '../../../../markdown';
import { isPage, lastSegment } from '../../../../sources/paths';
import { failureOf, readText } from '../../../../sources/files/read-text';
import { fenced } from '../../../../sources/writing';
import type { Conversion } from './conversion';
import { type Directive, directiveReader, fenceTracker } from './directives';
import { excerpt } from './excerpt';
import { convertLinks } from './links';

/** A noncharacter, which stands for included text while the links around it are rewritten. */
const SLOT = '\uFDD2';
const SLOTS = new RegExp(`${SLOT}(\\d+)${SLOT}`, 'g');
/** Even an empty include costs this much of the budget, which bounds their number. */
const LEAST_COST = 1000;

/** Converts a page's body: each include becomes the text that it names, with its links counted from its own file. */
export function convertBody(body: string, conversion: Conversion): string {
  const { plan, page, targets, findings } = conversion;
  let budget = LIMITS.pageBytes;

  function read(directive: Directive, trail: string[]): { path: string; text: string } | undefined {
    const file = targets.find(directive.path, trail.at(-1) ?? '', directive.isWikilink ?? false)?.file;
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
      const text = excerpt(
        isPage(file.path) && !/^[\d:]+$/.test(directive.part ?? '') ? parsePage(whole).body : whole,
        directive.part,
      );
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
    return `${directive.language === undefined ? convert(text, [...trail, path]) : fenced(text, directive.language)}\n`;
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
        return text === undefined
          ? line
          : `${indent}${SLOT}${slots.push(text.replaceAll('\n', `\n${indent}`)) - 1}${SLOT}`;
      });
    const converted = convertLinks(lines.join('\n'), trail.at(-1) ?? '', conversion);
    return converted.replace(SLOTS, (_, number: string) => slots[Number(number)] ?? '');
  }

  return convert(body, [page.path]);
}
