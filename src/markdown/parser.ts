import createMarkdownIt, { type MarkdownIt } from 'markdown-it';
import abbreviations from 'markdown-it-abbr';
import definitionLists from 'markdown-it-deflist';
import mark from 'markdown-it-mark';
import { attributeLists, inlineAttributes } from './syntax/attribute-lists';
import { code } from './syntax/code';
import { containers } from './syntax/containers';
import { crossReference } from './syntax/cross-references';
import { directives } from './syntax/directives';
import { eastAsian } from './syntax/east-asian';
import { footnotes } from './syntax/footnotes';
import { formulas, INLINE_FORMULAS } from './syntax/formulas';
import { github } from './syntax/github';
import { guards } from './syntax/guards';
import { htmlBlocks } from './syntax/html-blocks';
import { htmlEnds } from './syntax/html-ends';
import { imageSizes } from './syntax/image-sizes';
import { INLINE_MARKS } from './syntax/inline-marks';
import { KRAMDOWN_MARKS } from './syntax/kramdown';
import { leanTokens } from './syntax/lean-tokens';
import { mdxBlocks } from './syntax/mdx-blocks';
import { pageFacts } from './syntax/page-facts';
import { addInlineSyntaxes } from './syntax/rules';
import { tablePipes } from './syntax/table-pipes';
import { tagRules } from './syntax/tag-rules';
import { inlineTemplateTag, templateTags } from './syntax/template-tags';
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
    leanTokens,
    pageFacts,
    eastAsian,
    footnotes,
    definitionLists,
    abbreviations,
    mark,
    guards,
    containers,
    mdxBlocks,
    tagRules,
    templateTags,
    htmlBlocks,
    htmlEnds,
    directives,
    formulas,
    attributeLists,
    github,
    code,
    imageSizes,
    tablePipes,
  ];
  for (const plugin of plugins) md.use(plugin);
  addInlineSyntaxes(md, [
    wikilink,
    crossReference,
    ...INLINE_FORMULAS,
    ...INLINE_MARKS,
    ...KRAMDOWN_MARKS,
    ...inlineAttributes,
    inlineTemplateTag,
  ]);
  return md;
}
