import type { HtmlDocument, HtmlElement } from './dom';
import type { HtmlOptions } from './options';

export type { HtmlDocument, HtmlElement } from './dom';
export type { HtmlOptions, HtmlRule } from './options';

/** Parses as a browser does, and runs nothing. Throws, in words fit for a report, past a limit. */
export async function parseHtml(html: string): Promise<HtmlDocument> {
  return (await import('./parse')).parse(html);
}

/**
 * The hub's Markdown for a document's body, a fragment, or what an element from `parseHtml` holds, which it changes.
 * Throws, in words fit for a report, past a limit.
 */
export async function htmlToMarkdown(html: string | HtmlElement, options: HtmlOptions = {}): Promise<string> {
  const root = typeof html === 'string' ? (await parseHtml(html)).body : html;
  return (await import('./convert')).convert(root, options);
}
