import { scanMdx, type TagPart } from '../../../markdown';
import { type HtmlElement, htmlToMarkdown, parseHtml } from '../../html';
import { all, attribute, childrenOf, textOf } from '../../html/dom';
import { fenced } from '../../writing';

function quoted(text: string): string {
  return `"${text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
}

/** Each row is a card. Its link and its cover are in columns that are not shown. */
async function cards(table: HtmlElement): Promise<string> {
  const columns = all(table, 'thead th');
  const written: string[] = [];
  for (const row of all(table, 'tbody > tr')) {
    const cells = childrenOf(row);
    const target = cells[columns.findIndex((column) => column.hasAttribute('data-card-target'))];
    const href = attribute(target?.querySelector('a'), 'href');
    const shown = cells.filter((_, index) => !columns[index]?.hasAttribute('data-hidden'));
    const first = shown.find((cell) => textOf(cell).trim());
    const title = first && !first.querySelector('a, p + p, ul, ol') ? first : undefined;
    const blocks = await Promise.all(
      shown.filter((cell) => cell !== title).map((cell) => htmlToMarkdown(cell)),
    );
    const tag = `<Card${title ? ` title=${quoted(textOf(title))}` : ''}${href && ` href=${quoted(href)}`}>`;
    written.push([tag, ...blocks.filter(Boolean), '</Card>'].join('\n\n'));
  }
  return ['<CardGroup>', ...written, '</CardGroup>'].join('\n\n');
}

async function withoutHiddenColumns(table: HtmlElement, body: HtmlElement): Promise<string> {
  const hidden = all(table, 'thead th').map((column) => column.hasAttribute('data-hidden'));
  for (const row of all(table, 'tr'))
    for (const cell of childrenOf(row).filter((_, index) => hidden[index])) cell.remove();
  return htmlToMarkdown(body);
}

/** GitBook writes code as HTML when some of its lines are marked. */
function code(pre: HtmlElement): string {
  const language = /language-([\w+#-]+)/.exec(attribute(pre, 'class'))?.[1] ?? '';
  const title = attribute(pre, 'data-title').replace(/["`\n]/g, '');
  const lines: string[] = [];
  let line = 1;
  for (let node = (pre.querySelector('code') ?? pre).firstChild; node; node = node.nextSibling) {
    if (node.nodeName === 'STRONG') lines.push(String(line));
    line += node.textContent.split('\n').length - 1;
  }
  const info = [language || 'text', title && `title="${title}"`, lines.length > 0 && `{${lines.join(',')}}`];
  return fenced(pre.textContent.replace(/\n$/, ''), info.filter(Boolean).join(' '));
}

async function rewritten({ tag }: TagPart, html: string): Promise<string | undefined> {
  const isCards = tag.attributes.get('data-view') === 'cards';
  const isCode = tag.name === 'pre' && /^language-/.test(tag.attributes.get('class') ?? '');
  if (!isCards && !isCode && !html.includes(' data-hidden')) return undefined;
  const { body } = await parseHtml(html);
  const element = body.firstElementChild;
  if (!element) return undefined;
  return isCode ? code(element) : isCards ? cards(element) : withoutHiddenColumns(element, body);
}

/** Turns the blocks that GitBook saves as HTML into what they stand for. */
export async function convertHtmlBlocks(text: string): Promise<string> {
  if (!/<(?:table|pre)\b/.test(text)) return text;
  let [result, from] = ['', 0];
  for (const part of scanMdx(text)) {
    if (part.kind !== 'tag' || !part.closer || part.start < from || !/^(?:table|pre)$/.test(part.tag.name))
      continue;
    const indent = /(?:^|\n)([ \t>]*)$/.exec(text.slice(Math.max(0, part.start - 80), part.start))?.[1];
    if (indent === undefined) continue;
    const block = await rewritten(
      part,
      text.slice(part.start, part.closer.end).replaceAll(`\n${indent}`, '\n'),
    );
    if (block === undefined) continue;
    result += text.slice(from, part.start) + block.replaceAll('\n', `\n${indent}`);
    from = part.closer.end;
  }
  return result + text.slice(from);
}
