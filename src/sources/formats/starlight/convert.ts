import { isRemote, type ParsedPage, percentDecode, rewriteLinks } from '../../../markdown';
import { readPage } from '../../markdown-pages';
import { expandMdx } from '../../mdx';
import { type Aliases, importedFile } from '../../mdx/imports';
import { openingTag } from '../../mdx/markup';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText } from '../../values';
import { linkTo } from '../../writing';
import { markdocAsMdx } from './markdoc';

/** What a splash page shows above its text. Its texts may hold HTML. */
function heroOf({ frontMatter, title }: ParsedPage): string[] {
  const hero = asRecord(frontMatter.hero);
  const { file, light, dark, alt } = asRecord(hero.image);
  const pictures = [[file], [light, 'dark:hidden'], [dark, 'hidden dark:block']]
    .filter(([src]) => asText(src))
    .map(([src, className]) => openingTag('img', { src, alt, className, width: 200 }, true));
  const actions = asList(hero.actions)
    .map(asRecord)
    .filter(({ text, link }) => asText(text) && asText(link))
    .map(({ text, link }) => `  ${openingTag('LinkCard', { title: text, href: link }, true)}`);
  const heading = asText(hero.title)?.replace(/\s+/g, ' ');
  return [
    pictures.join(''),
    heading && heading !== title ? `**${heading}**` : '',
    asText(hero.tagline) ?? '',
    actions.length > 0 ? ['<CardGrid>', ...actions, '</CardGrid>'].join('\n') : '',
  ].filter(Boolean);
}

export function convertPage(path: string, aliases: Aliases, files: SiteFiles): ParsedPage {
  const written = readPage(files, path);
  const source = /\.mdoc$/i.test(path) ? { ...written, body: markdocAsMdx(written.body) } : written;
  const page = /\.md(?:x|oc)$/i.test(path) ? expandMdx(source, path, files, { aliases }) : source;
  const body = rewriteLinks([...heroOf(page), page.body].join('\n\n'), ({ target }) => {
    // Every page of Starlight's has this id on its title.
    if (target.endsWith('#_top')) return target.slice(0, -5) || '#';
    const file =
      !isRemote(target) &&
      /^[^.].*\.\w+$/.test(target) &&
      importedFile(percentDecode(target), path, aliases, files);
    return file ? linkTo(path, file) : null;
  });
  // The hero is in the text now, and the others only steer Starlight's own layout.
  const { hero, head, sidebar, ...frontMatter } = page.frontMatter;
  return { ...page, body, frontMatter };
}
