import createMarkdownIt, { type MarkdownIt } from 'markdown-it';
import abbreviations from 'markdown-it-abbr';
import definitionLists from 'markdown-it-deflist';
import mark from 'markdown-it-mark';
import { attributeLists, inlineAttributes } from './syntax/attribute-lists';
import { code } from './syntax/code';
import { containers } from './syntax/containers';
import { crossReference } from './syntax/cross-references';
import { directives } from './syntax/directives';
import { footnotes } from './syntax/footnotes';
import { formulas, INLINE_FORMULAS } from './syntax/formulas';
import { github } from './syntax/github';
import { guards } from './syntax/guards';
import { htmlBlocks } from './syntax/html-blocks';
import { INLINE_MARKS } from './syntax/inline-marks';
import { mdxBlocks } from './syntax/mdx-blocks';
import { addInlineSyntaxes } from './syntax/rules';
import { tagRules } from './syntax/tag-rules';
import { wikilink } from './syntax/wikilinks';

/** One grammar for every dialect, shared by the renderer and the link finder so that they agree. */
export function createParser(): MarkdownIt {
  const md = createMarkdownIt({ html: true, linkify: true });
  // Only addresses with a scheme become links: `README.md` is not a site in Moldova.
  md.core.ruler.disable('linkify');
  // The sanitiser judges addresses, so that a refused link shows its text and not its syntax.
  md.validateLink = () => true;
  md.renderer.rules.markup = (tokens, index) => tokens[index]?.content ?? '';

  const plugins = [
    footnotes,
    definitionLists,
    abbreviations,
    mark,
    guards,
    containers,
    mdxBlocks,
    tagRules,
    htmlBlocks,
    directives,
    formulas,
    attributeLists,
    github,
    code,
  ];
  for (const plugin of plugins) md.use(plugin);
  addInlineSyntaxes(md, [wikilink, crossReference, ...INLINE_FORMULAS, ...INLINE_MARKS, inlineAttributes]);
  return md;
}
