import { collectionUrl, itemUrl, parseAttachmentUrl, parsePageUrl } from '../../../../contracts/addresses';
import { type FoundLink, headingId, isRemote, percentDecode, rewriteLinks } from '../../../../markdown';
import { follow, isPage, parentOf } from '../../../../sources/paths';
import type { Conversion } from './conversion';
import { addressElsewhere } from './elsewhere';
import { glossaryReader } from './glossary';
import type { Target } from './targets';

/** A name may hold a `#` that its writer did not escape, as `C# notes.md` does. */
const NAME_WITH_HASH = /^[^#]+#[^?]{0,300}?\.\w{2,8}(?=#|$)/;

function split(
  { target, syntax }: FoundLink,
  isFile: (path: string) => boolean,
): { spellings: string[]; fragment: string } {
  const name = NAME_WITH_HASH.exec(target.trim())?.[0];
  const escaped =
    name && isFile(percentDecode(name)) ? target.replace(name, () => name.replaceAll('#', '%23')) : target;
  const [path = '', ...headings] = (syntax === 'wiki' ? target : escaped).trim().split('#');
  if (syntax === 'wiki') {
    const heading = headings.at(-1);
    return { spellings: [path.trim()], fragment: heading ? encodeURIComponent(headingId(heading)) : '' };
  }
  const written = headings.join('#');
  const isHeadingText = /\s/.test(percentDecode(written));
  const bare = path.replace(/\?.*/s, '');
  return {
    spellings: [...new Set([percentDecode(bare), bare, percentDecode(path)])],
    fragment: isHeadingText ? encodeURIComponent(headingId(percentDecode(written))) : written,
  };
}

function addressOf({ slug, file }: Target, link: FoundLink, conversion: Conversion): string | null {
  const { tenantSlug, collectionSlug } = conversion.destination;
  if (slug === undefined)
    return file && (!isPage(file.path) || conversion.plan.site.manifest) ? conversion.attach(file) : null;
  if (link.kind === 'image') return null;
  return slug === '' ? collectionUrl(tenantSlug, collectionSlug) : itemUrl(tenantSlug, collectionSlug, slug);
}

/** Points the links of a text from the file `from` at the hub's pages and attachments, and notes each miss. */
export function convertLinks(markdown: string, from: string, conversion: Conversion): string {
  const { targets, page, findings, plan } = conversion;
  const glossaryTerm = glossaryReader(markdown, plan.pages);
  return rewriteLinks(markdown, (link) => {
    const isWikilink = link.syntax === 'wiki';
    const { spellings, fragment } = split(link, (name) => plan.files.has(follow(parentOf(from), name) ?? ''));
    const [path = ''] = spellings;
    if (isWikilink ? link.target.includes('://') : isRemote(link.target)) return null;
    if (path === '' && from === page.path) return isWikilink && !plan.site.manifest ? `#${fragment}` : null;

    const made = conversion.made.get(follow(parentOf(from), path) ?? '');
    let target: Target | undefined =
      path === '' ? targets.find(`/${from}`, from, false) : made && { file: made };
    for (const file of new Set([from, page.path])) {
      for (const spelling of spellings) target ??= targets.find(spelling, file, isWikilink);
    }
    if (link.target === 'g' && !plan.site.manifest) target ??= targets.ofPage(glossaryTerm(link.line));
    // The template of a page that stays out of the manual is of no use as an attachment.
    if (
      !target?.page &&
      /\.html?$/i.test(target?.file?.path ?? '') &&
      addressElsewhere(plan.site, path, from)
    )
      target = undefined;
    const address = target ? addressOf(target, link, conversion) : null;
    if (address !== null) {
      if (target?.page && fragment)
        findings.anchorLinks.push({ slug: target.page.slug, fragment, target: link.target });
      return fragment ? `${address}#${fragment}` : address;
    }
    if (parsePageUrl(link.target) ?? parseAttachmentUrl(link.target)) return null;
    const published = addressElsewhere(plan.site, path, from);
    if (published) return fragment ? `${published}#${fragment}` : published;
    findings.brokenLinks.push({ path: page.path, target: link.target });
    if (follow(parentOf(from), path) === null) {
      findings.warnings.push({
        path: page.path,
        message: `${link.target} leads out of the folder, so it was not read.`,
      });
    }
    return null;
  });
}
