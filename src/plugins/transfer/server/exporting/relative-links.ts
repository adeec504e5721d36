import { posix } from 'node:path';
import { collectionUrl, FRONT_PAGE, parseAttachmentUrl, parsePageUrl } from '../../../../contracts/addresses';
import { withoutPath } from '../../../../contracts/sub-path';
import { hosting } from '../../../../settings';
import { type FoundLink, isRemote, renderMarkdown, resolveLink, rewriteLinks } from '../../../../markdown';
import { parentOf } from '../../../../sources/paths';

/** Where the things that a link can name lie in the export. */
export interface Places {
  tenantSlug: string;
  /** The collection's slug, then those that it used to have. */
  collectionSlugs: [string, ...string[]];
  /** By slug, present or former. A folder with no page ends in a slash. */
  paths: Map<string, string>;
}

function relative(from: string, to: string): string {
  const path = posix.relative(`/${parentOf(from)}`, `/${to}`) || '.';
  const escaped = path.replace(
    /[%#?&[\]{}]|^[@~]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return to.endsWith('/') ? `${escaped}/` : escaped;
}

/** The address that the hub makes of a link when it renders the page. */
function addressOf({ target, syntax, kind }: FoundLink, slug: string, places: Places): string {
  const base = { collectionUrl: collectionUrl(places.tenantSlug, places.collectionSlugs[0]), slug };
  if (kind === 'image' || (syntax !== 'wiki' && isRemote(target))) return target;
  return syntax === 'wiki'
    ? (renderMarkdown(`[[${target}]]`, base).links[0] ?? '')
    : resolveLink(target, base);
}

/** Makes each link into the collection, and to an attachment that `attachmentPath` knows, a relative path. */
export function withRelativeLinks(
  page: { slug: string; path: string; markdown: string },
  places: Places,
  attachmentPath: (id: string) => string | undefined,
): string {
  return rewriteLinks(page.markdown, (link) => {
    const address = withoutPath(hosting.basePath, addressOf(link, page.slug, places));
    const fragment = /#.+/s.exec(address)?.[0] ?? '';
    const attachmentId = parseAttachmentUrl(address);
    const target = link.kind === 'image' ? null : parsePageUrl(address);
    const isOurs =
      target?.tenantSlug === places.tenantSlug && places.collectionSlugs.includes(target.collectionSlug);
    const path = isOurs
      ? (places.paths.get(target.slug || FRONT_PAGE) ?? (target.slug ? undefined : '/'))
      : attachmentId && attachmentPath(attachmentId);
    return path ? relative(page.path, path) + fragment : null;
  });
}
