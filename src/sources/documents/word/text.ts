import { all } from '../../html/dom';
import type { PageText } from '../page-text';
import { withPackage } from './package';
import { wordHtml } from './to-html';

export function wordText(location: string): Promise<PageText[]> {
  return withPackage(location, async (parts) => {
    const body = await wordHtml(parts, () => Promise.resolve(''));
    for (const wayBack of all(body, 'a[href*="note-ref-"]')) wayBack.remove();
    for (const block of all(body, 'p, h1, h2, h3, h4, h5, h6, li, ul, ol, pre, br'))
      block.parentNode?.insertBefore(body.ownerDocument.createTextNode('\n\n'), block);
    return [{ page: null, text: body.textContent.replace(/\n{3,}/g, '\n\n') }];
  });
}
