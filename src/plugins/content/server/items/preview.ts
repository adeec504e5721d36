import { collectionUrl } from '../../../../contracts/addresses';
import type { itemRoutes } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import type { BodyOf, ResponseOf } from '../../../../contracts/route';
import { findCollection } from '../collections/collection';
import { parsePage, slugifyPath } from '../../../../markdown';
import { checkPageSize } from '../versions/edit';
import { renderPatiently } from '../versions/prepare';

type Preview = typeof itemRoutes.preview;

export async function preview(actor: Actor, request: BodyOf<Preview>): Promise<ResponseOf<Preview>> {
  checkPageSize(request.markdown);
  const { body, frontMatter, warnings, ...fields } = parsePage(request.markdown);
  const collection =
    request.collectionId === undefined ? undefined : await findCollection(actor, request.collectionId);
  const base = collection && {
    collectionUrl: collectionUrl(actor.tenantSlug, collection.slug),
    slug: slugifyPath(request.slug ?? fields.slug ?? ''),
  };
  const { html, toc } = await renderPatiently(body, base);
  return { html, toc, frontMatter: { ...frontMatter, ...fields }, warnings };
}
