import type { Actor } from '../../../../contracts/roles';
import { files } from '../../../../platform/files';
import { formatPage } from '../../../../markdown';
import { type AttachmentRow, type PageFields } from '../../../content/server';
import { naturalSlug } from '../../../../sources/paths';
import { byPath } from '../../../../sources/files/source';
import type { Destination } from './export-folder';
import { type Layout, portableName } from './layout';
import { type Places, withRelativeLinks } from './relative-links';

export interface Export {
  actor: Actor;
  folder: Destination;
  layout: Layout;
  places: Places;
}

function keyOf({ name, checksum }: AttachmentRow): string {
  return `${portableName(name)}/${checksum}`;
}

/**
 * Writes a page with every attachment that it has or links to, and gives their paths. Those depend only on
 * names, bytes and the text, never on ids, so that a second hub exports the same.
 */
export async function exportPage(
  { actor, folder, layout, places }: Export,
  page: PageFields & { itemId: string; path: string },
  attachments: AttachmentRow[],
): Promise<string[]> {
  const placed = new Map<string, { id: string; path: string }>();
  const place = (attachment: AttachmentRow | undefined): string | undefined => {
    if (!attachment) return undefined;
    const key = keyOf(attachment);
    if (!placed.has(key))
      placed.set(key, {
        id: attachment.id,
        path: layout.attachment(page.path, portableName(attachment.name)),
      });
    return placed.get(key)?.path;
  };
  const body = withRelativeLinks(page, places, (id) =>
    place(attachments.find((attachment) => attachment.id === id)),
  );
  const own = attachments.filter(({ itemId }) => itemId === page.itemId);
  for (const attachment of own.sort((a, b) => byPath({ path: keyOf(a) }, { path: keyOf(b) })))
    place(attachment);

  const text = formatPage({
    body,
    title: page.title,
    description: page.description || undefined,
    slug: naturalSlug(page.path) === page.slug ? undefined : `/${page.slug}`,
    tags: page.tags.length > 0 ? page.tags : undefined,
    language: page.language ?? undefined,
    position: page.position ?? undefined,
    reviewBy: page.reviewBy ?? undefined,
    frontMatter: page.frontMatter,
  });
  await folder.write(page.path, text);
  for (const { id, path } of placed.values())
    await folder.write(path, await files.read({ tenantId: actor.tenantId, id }));
  return [...placed.values()].map(({ path }) => path);
}
