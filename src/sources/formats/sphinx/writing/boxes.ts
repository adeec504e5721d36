import { paragraph } from './text';

export function joined(...blocks: (string | undefined | false)[]): string {
  return joinedAll(blocks);
}

export function joinedAll(blocks: (string | undefined | false)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

/** Starts the first line with one text and the others with another. */
export function hanging(markdown: string, first: string, rest = ' '.repeat(first.length)): string {
  return markdown
    .split('\n')
    .map((line, index) =>
      line ? (index === 0 ? first : rest) + line : (index === 0 ? first : rest).trimEnd(),
    )
    .join('\n');
}

export function list(items: string[], start?: number): string {
  const marked = items.map((item, index) => hanging(item, start === undefined ? '- ' : `${start + index}. `));
  return marked.join(items.some((item) => item.includes('\n\n')) ? '\n\n' : '\n');
}

export function definition(term: string, body: string): string {
  return term && body ? `${paragraph(term)}\n${hanging(body, ':   ')}` : paragraph(term) || body;
}

/** A callout, a tab or a set of tabs. Its fence is longer than any within it. */
export function container(name: string, title: string, body: string): string {
  const longest = (body.match(/^ *:{3,}/gm) ?? []).reduce(
    (most, run) => Math.max(most, run.trim().length),
    2,
  );
  const fence = ':'.repeat(longest + 1);
  const label = /^[[|{]|[}:]$/.test(title) ? `[${title}]` : title && ` ${title}`;
  return `${fence}${name}${label}\n${body}\n\n${fence}`;
}

export function element(opening: string, markdown: string): string {
  return markdown && `<${opening}>\n\n${markdown}\n\n</${opening.split(' ', 1)[0]}>`;
}

export function formula(latex: string): string {
  return `$$\n${latex.trim()}\n$$`;
}
