import { scanMdx } from '../../../markdown';

const MAGIC_COMMENT =
  /^[\s>]*(?:\/\/|#|\{? ?\/\*|<!--|--|%|;) ?highlight-(next-line|start|end) ?(?:\*\/ ?\}?|-->)?\s*$/;
const FIRST_VERSION_TABS =
  /^([ \t]*)<!-- ?(?:(DOCUSAURUS_CODE_TABS)|(END_DOCUSAURUS_CODE_TABS)|([^<>\n]{1,80}?)) ?-->[ \t]*$/gm;

/** `change` gets the opening line of each fenced block that holds `sign`, and its other lines. */
function changeFences(
  text: string,
  sign: string,
  change: (opening: string, lines: string[]) => string[],
): string {
  let [result, at] = ['', 0];
  for (const { kind, start, end } of text.includes(sign) ? scanMdx(text) : []) {
    if (kind !== 'fence') continue;
    const [opening = '', ...lines] = text.slice(start, end).split('\n');
    result += text.slice(at, start) + change(opening, lines).join('\n');
    at = end;
  }
  return result + text.slice(at);
}

/** An `mdx-code-block` only hides MDX from formatters and translators. */
export function withoutMdxBlocks(text: string): string {
  return changeFences(text, 'mdx-code-block', (opening, lines) => {
    if (!/[`~] *mdx-code-block\s*$/.test(opening)) return [opening, ...lines];
    return /^[\s>]*(?:`{3,}|~{3,})\s*$/.test(lines.at(-1) ?? '') ? lines.slice(0, -1) : lines;
  });
}

/** Comments such as `// highlight-next-line` become the numbers of the lines to mark. */
export function withMarkedLines(text: string): string {
  return changeFences(text, 'highlight-', (opening, lines) => {
    const [kept, marked]: [string[], number[]] = [[], []];
    let last: string | undefined;
    for (const line of lines.slice(0, -1)) {
      const comment = MAGIC_COMMENT.exec(line.slice(0, 300))?.[1];
      if (!comment) kept.push(line);
      if (!comment && (last === 'start' || last === 'next-line')) marked.push(kept.length);
      last = comment ?? (last === 'start' ? last : undefined);
    }
    const ranges = marked.map((line, index) => {
      const [goesOn, follows] = [marked[index + 1] === line + 1, marked[index - 1] === line - 1];
      return follows ? (goesOn ? '' : `-${line}`) : `,${line}`;
    });
    return [
      marked.length > 0 ? `${opening} {${ranges.join('').slice(1)}}` : opening,
      ...kept,
      ...lines.slice(-1),
    ];
  });
}

/** Docusaurus 1 made tabs of comments. */
export function withTabs(text: string): string {
  if (!text.includes('END_DOCUSAURUS_CODE_TABS')) return text;
  const code = scanMdx(text)
    .filter(({ kind }) => kind === 'fence')
    .reverse();
  let closing: string | undefined;
  return text.replace(
    FIRST_VERSION_TABS,
    (written, indent: string, start?: string, end?: string, label?: string, at = 0) => {
      while ((code.at(-1)?.end ?? Infinity) <= Number(at)) code.pop();
      if ((code.at(-1)?.start ?? Infinity) < Number(at) || (closing === undefined && !start)) return written;
      const tag = start
        ? '<Tabs>'
        : `${closing}${end ? '</Tabs>' : `<TabItem label="${label?.replaceAll('"', '&quot;')}">`}`;
      closing = start ? '' : end ? undefined : '</TabItem>';
      return `\n${indent}${tag}\n`;
    },
  );
}
