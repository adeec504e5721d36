import MarkdownIt from 'markdown-it';
import { sourceUrl } from '../../../../contracts/addresses';
import type { Citation } from '../../../../contracts/chat';

const renderer = new MarkdownIt({ html: false, breaks: true }).disable('image');
renderer.validateLink = (): boolean => false;
renderer.core.ruler.push('citations', ({ tokens }) => {
  // `[text]()` is the one link that `validateLink` is not asked about.
  let isEmpty = false;
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type === 'link_open') {
      isEmpty = !token.attrGet('href');
      token.attrSet('class', 'citation');
    }
    if (token.tag === 'a') token.hidden = isEmpty;
  }
});

/** An answer as HTML. Its only links are its citations, and it loads nothing. */
export function answerHtml(
  answer: string,
  citations: Pick<Citation, 'n' | 'url' | 'title' | 'attachment'>[],
): string {
  const references = Object.fromEntries(
    citations.map((cited) => [cited.n, { href: sourceUrl(cited), title: cited.title }]),
  );
  return renderer.render(answer, { references });
}
