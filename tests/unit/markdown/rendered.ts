import { renderMarkdown } from '../../../src/markdown';

/** Without the line ends between its tags. */
export const html = (markdown: string): string => renderMarkdown(markdown).html.replace(/\n+(?=<|$)/g, '');

export const text = (markdown: string): string =>
  renderMarkdown(markdown)
    .sections.map((section) => section.text)
    .join(' ')
    .replace(/\s+/g, ' ');
