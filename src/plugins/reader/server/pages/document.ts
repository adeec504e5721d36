import type { Me } from '../../../../contracts/access';
import type { Content, Opening } from '../../../../contracts/opening';
import type { Site } from '../../../../contracts/site';
import { answerUnderPath } from '../../../../contracts/sub-path';
import { hosting, settings, whereabouts } from '../../../../settings';
import { siteUrl } from '../../../access/server';
import { builtReader } from '../built-files';
import { escaped } from '../markup';
import { pack, type Packed } from '../packed';
import { documentLanguage, headOf } from './head';

export interface Document extends Packed {
  status: 200 | 404;
}

/** The whole of a view's first HTML. It holds nothing of the request but its path, so it serves any who may see the same. */
export async function drawDocument(
  path: string,
  shown: Content & { site: Site; publicChat: boolean; me: Me | null },
): Promise<Document> {
  const { template, renderer } = await builtReader();
  const opening: Opening = {
    ...answerUnderPath(hosting.basePath, shown),
    whereabouts: whereabouts(),
    mediaHosts: settings.TECHDOCS_MEDIA_HOSTS,
  };
  const url = new URL(siteUrl(shown.site) + path);
  const parts = {
    language: escaped(documentLanguage(opening)),
    head: headOf(opening, url.origin),
    body: renderer.renderBody(opening, url),
  };
  const html = template.replace(/\{\{(\w+)\}\}/g, (_, name: keyof typeof parts) => parts[name]);
  return { status: shown.isMissing ? 404 : 200, ...(await pack(html)) };
}
