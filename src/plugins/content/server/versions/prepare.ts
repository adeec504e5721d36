import { collectionUrl } from '../../../../contracts/addresses';
import type { EditableFields } from '../../../../contracts/items';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { changeLinks, withoutPath } from '../../../../contracts/sub-path';
import { hosting } from '../../../../settings';
import { invalid } from '../../../../platform/problem';
import { threads } from '../../../../platform/threads';
import { placeBy, shownPlace, type PlacedItem } from '../items/item';
import { checkSlugFree } from '../items/slugs';
import type { PageBase, Rendered } from '../../../../markdown';
import { assembleVersion } from './build';
import { applyEdit } from './edit';
import { loadText, loadVersion } from './load';
import * as task from './render-task';
import { hashContent, pageFields, type PageFields, type VersionContent } from './version';

/** A page this short renders in less time than a thread takes to hand it back. */
const INLINE_CHARACTERS = 8000;

const renderers = threads<typeof task>(require.resolve('./render-task'));

/** An author may paste an address as the hub has given it out. The link then outlives this sub-path too. */
function asStored(rendered: Rendered): Rendered {
  const stored = (address: string): string => withoutPath(hosting.basePath, address);
  return {
    ...rendered,
    html: changeLinks(rendered.html, stored),
    links: [...new Set(rendered.links.map(stored))],
  };
}

/** Renders without holding up other requests, and gives up at the time limit. */
export async function renderPatiently(body: string, base: PageBase | undefined): Promise<Rendered> {
  const signal = AbortSignal.timeout(LIMITS.renderSeconds * 1000);
  const result =
    body.length <= INLINE_CHARACTERS
      ? task.render({ body, base })
      : await renderers.run('render', { body, base }, signal).catch((error: unknown) => {
          if (!signal.aborted) throw error;
          return { refusal: `The page took more than ${LIMITS.renderSeconds} s to render. Split it.` };
        });
  if ('refusal' in result) throw invalid('markdown', result.refusal);
  return hosting.basePath === '' ? result : asStored(result);
}

/** May wait for a thread, so call it before the transaction. */
export async function prepareVersion(
  actor: Actor,
  item: PlacedItem,
  fields: PageFields,
): Promise<VersionContent> {
  const base = { collectionUrl: collectionUrl(actor.tenantSlug, item.collectionSlug), slug: fields.slug };
  return assembleVersion(fields, await renderPatiently(fields.markdown, base));
}

/** A version's fields as callers are shown them. */
export async function fieldsOf(item: PlacedItem, number: number): Promise<PageFields> {
  const fields = pageFields(await loadText({ itemId: item.id, number }));
  return { ...fields, ...shownPlace(item, number, fields) };
}

/** One of the item's versions, to be appended again. It does not undo a move. */
export async function copyOfVersion(item: PlacedItem, number: number): Promise<VersionContent> {
  const version = await loadVersion({ itemId: item.id, number });
  const copy = { ...version, ...placeBy(item, number, version) };
  return { ...copy, contentHash: hashContent(copy) };
}

/** `prepareVersion` for an edit of one of the item's versions. */
export async function prepareEdit(
  actor: Actor,
  item: PlacedItem,
  number: number,
  edit: EditableFields,
): Promise<VersionContent> {
  const base = await fieldsOf(item, number);
  const fields = applyEdit(base, edit);
  if (fields.slug !== base.slug) await checkSlugFree(item, fields.slug);
  return prepareVersion(actor, item, fields);
}
