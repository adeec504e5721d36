import { attachmentUrl, READER_PATH, readerUrl } from '../../../../contracts/addresses';
import { siteRoutes } from '../../../../contracts/site';
import { hosting } from '../../../../settings';
import { siteUrl } from '../../../access/server';
import type { SiteRow } from '../look/site';

/** Views that have no end of addresses, or that are work to answer. */
const LEFT_OUT = ['search', 'chat', 'print', 'sign-in'];

/** It keeps no secret: what is not public is refused, whatever a crawler does. */
export function robots(site: SiteRow): string {
  const { basePath, panelPath } = hosting;
  const readers = new Set([READER_PATH, readerUrl(site.slug)]);
  const views = [...readers].flatMap((reader) => LEFT_OUT.map((view) => `${reader}/${view}`));
  return [
    'User-agent: *',
    `Allow: ${basePath}${attachmentUrl('')}`,
    ...['/api/', panelPath, ...views].map((path) => `Disallow: ${basePath}${path}`),
    '',
    `Sitemap: ${siteUrl(site)}${siteRoutes.sitemap.path}`,
    '',
  ].join('\n');
}
