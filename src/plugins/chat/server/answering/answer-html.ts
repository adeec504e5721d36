import MarkdownIt from 'markdown-it';

const renderer = new MarkdownIt({ html: false, breaks: true }).disable('image');
renderer.validateLink = (): boolean => false;
renderer.renderer.rules.link_open = (tokens, index, options, _env, self): string => {
  tokens[index]?.attrSet('class', 'citation');
  return self.renderToken(tokens, index, options);
};

/** An answer as HTML. Its only links are its citations, and it loads nothing. */
export function answerHtml(answer: string, citations: { n: number; url: string; title: string }[]): string {
  const references = Object.fromEntries(citations.map(({ n, url, title }) => [n, { href: url, title }]));
  return renderer.render(answer, { references });
}
