import {
  mdiBookArrowDownOutline,
  mdiBookPlusOutline,
  mdiContentCopy,
  mdiForumOutline,
  mdiPencilOutline,
  mdiPrinterOutline,
} from '@mdi/js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { OpenPage, ShownItem } from '../../contracts/opening';
import { drawWaiting } from '../../prose/diagrams';
import { copy } from '../core/clipboard';
import { hub, may } from '../core/hub';
import { href } from '../core/router';
import { IconButton, IconLink } from '../ui/button';
import { lazy } from '../ui/lazy';

const ShelveDialog = lazy(async () => (await import('../workspace/shelves/shelve-dialog')).ShelveDialog);

async function markdownOf({ id }: ShownItem): Promise<string> {
  return (await hub.call('GET /api/items/:id', { params: { id } })).markdown;
}

async function printPage(): Promise<void> {
  await drawWaiting();
  print();
}

function ItemActions({ item }: { item: ShownItem }): VNode {
  const [shelving, setShelving] = useState(false);
  return (
    <>
      {item.can.includes('edit') && (
        <IconLink icon={mdiPencilOutline} label="Edit this page" href={href(`/write/${item.id}`)} />
      )}
      {may('Chat.Use') && (
        <IconLink
          icon={mdiForumOutline}
          label="Ask about this page"
          href={href('/chat', { scope: `item:${item.id}` })}
        />
      )}
      {may('Shelves.Use') && (
        <IconButton icon={mdiBookPlusOutline} label="Add to a shelf" onClick={() => setShelving(true)} />
      )}
      {shelving && <ShelveDialog itemId={item.id} onClose={() => setShelving(false)} />}
      <IconButton
        icon={mdiContentCopy}
        label="Copy as Markdown"
        onClick={() => copy(markdownOf(item), 'Markdown')}
      />
      <IconButton
        class="on-desktop"
        icon={mdiPrinterOutline}
        label="Print"
        onClick={() => void printPage()}
      />
    </>
  );
}

export function PageActions({ page: { item, tree, trail } }: { page: OpenPage }): VNode {
  const node = trail.at(-1);
  // A page with none below it offers the section that it stands in.
  const section = node?.hasChildren ? node : trail.at(-2);
  const under = section?.slug ?? '';
  const path = [tree.collection.slug, ...under.split('/').filter(Boolean)].map(encodeURIComponent).join('/');
  return (
    <div class="page-actions">
      {item && <ItemActions item={item} />}

      <IconLink
        icon={mdiBookArrowDownOutline}
        label={under === '' ? 'Print the whole collection' : 'Print the whole section'}
        href={href(`/print/${path}`, { language: tree.language ?? undefined })}
      />
    </div>
  );
}
