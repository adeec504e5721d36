import type { PageText } from '../extract-text';
import { scanned, withPdf } from './open-pdf';

export function pdfText(location: string): Promise<PageText[]> {
  return withPdf(location, async (pdf) => {
    const pages: PageText[] = [];
    for (let number = 1; number <= pdf.numPages; number += 1) {
      const page = await pdf.getPage(number);
      const { items } = await page.getTextContent();
      const text = items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join('');
      pages.push({ page: number, text: text.replace(/(?<=\p{Ll})-\n(?=\p{Ll})/gu, '') });
      page.cleanup();
    }
    if (pages.every(({ text }) => text.trim() === '')) throw scanned();
    return pages;
  });
}
