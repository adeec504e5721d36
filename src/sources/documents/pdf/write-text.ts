import { escapeHtml } from '../../../markdown/html/escape';
import { commonest, type Line, type Span, widthOf } from './layout';
import { inReadingOrder, isSpaced } from './lines';
import { LEADER } from './markers';
import type { Joint } from './rejoin';

interface Run {
  text: string;
  tags: string[];
  link?: string;
}

const ACCENTS: Record<string, string> = { '¨': '\u0308', '´': '\u0301', ˆ: '\u0302', '˜': '\u0303' };

/** Older TeX sets an accent and its letter apart. */
function tidy(text: string): string {
  return text
    .replace(/([¨´ˆ˜]) ?([aeiouyAEIOU])/g, (_, accent: string, letter: string) => letter + ACCENTS[accent])
    .replace(LEADER, ' … ')
    .replace(/[\u00AD\uE000-\uF8FF]/g, '')
    .normalize('NFC');
}

function tagsOf(span: Span, line: Line): string[] {
  const shift = span.size < line.size * 0.88 ? (line.bottom - span.bottom) / line.size : 0;
  const styles = {
    strong: span.isBold,
    em: span.isItalic,
    sup: shift > 0.2,
    sub: shift < -0.1,
    code: span.isMono,
  };
  return Object.entries(styles).flatMap(([tag, isSet]) => (isSet ? tag : []));
}

function runsOf(lines: Line[], joint: Joint): Run[] {
  const runs: Run[] = [];
  for (const [row, line] of lines.entries()) {
    const spans = inReadingOrder(line.spans);
    for (const [at, span] of spans.entries()) {
      const [last, before] = [runs.at(-1), spans[at - 1]];
      const how = before ? isSpaced(before, span) && 'space' : joint(lines[row - 1]?.text ?? '', line.text);
      if (last && how === 'space') last.text += ' ';
      if (last && how === 'hyphen') last.text = last.text.trimEnd().slice(0, -1);
      const tags = tagsOf(span, line);
      if (last && last.link === span.link && last.tags.join() === tags.join()) last.text += span.text;
      else runs.push({ text: span.text, tags, link: span.link });
    }
  }
  return runs;
}

export function plainText(lines: Line[], joint: Joint): string {
  const text = runsOf(lines, joint).map((run) => run.text);
  return tidy(text.join('')).replace(/ +/g, ' ').trim();
}

/** `addressOf` gives the address for a span's link, if it leads anywhere. */
export function inlineHtml(
  lines: Line[],
  joint: Joint,
  addressOf: (link: string) => string | undefined,
): string {
  return runsOf(lines, joint)
    .map(({ text, tags, link }) => {
      const html = tags.reduceRight(
        (inner, tag) => `<${tag}>${inner}</${tag}>`,
        escapeHtml(tidy(text).trim()),
      );
      const address = link && addressOf(link);
      const whole = address ? `<a href="${escapeHtml(address)}">${html}</a>` : html;
      return `${/^\s/.test(text) ? ' ' : ''}${whole}${/\s$/.test(text) ? ' ' : ''}`;
    })
    .join('');
}

/** Code gets its indents and blank lines back from where its letters stand. */
export function codeText(lines: Line[]): string {
  const spans = lines.flatMap((line) => line.spans);
  const letter =
    commonest(
      spans,
      (span) => widthOf(span) / span.text.length,
      ({ text }) => text.length,
    ) || 6;
  const start = lines.reduce((least, { left }) => Math.min(least, left), Infinity);
  const steps = lines.map((line, at) => line.bottom - (lines[at - 1]?.bottom ?? Infinity));
  const pitch = steps.reduce(
    (least, step) => (step > 0 ? Math.min(least, step) : least),
    (lines[0]?.size ?? 0) * 1.6,
  );
  const spaces = (gap: number): string => ' '.repeat(Math.min(200, Math.max(0, Math.round(gap / letter))));
  const texts = lines.map(({ spans: own }, row) => {
    const text = own
      .map((span, at) => spaces(span.left - (own[at - 1]?.right ?? start)) + span.text)
      .join('');
    return (steps[row] ?? 0) > pitch * 1.6 ? `\n${text}` : text;
  });
  return texts.join('\n');
}
