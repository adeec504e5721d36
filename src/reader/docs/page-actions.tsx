import {
  mdiBookPlusOutline,
  mdiContentCopy,
  mdiForumOutline,
  mdiPencilOutline,
  mdiPrinterOutline,
} from '@mdi/js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Item } from '../../contracts/items';
import { copy } from '../core/clipboard';
import { may } from '../core/hub';
import { href } from '../core/router';
import { IconButton, IconLink } from '../ui/button';
import { lazy } from '../ui/lazy';

const ShelveDialog = lazy(async () => (await import('../workspace/shelves/shelve-dialog')).ShelveDialog);

export function PageActions({ item }: { item: Item }): VNode {
  const [shelving, setShelving] = useState(false);
  return (
    <div class="page-actions">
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
        onClick={() => copy(item.markdown, 'Markdown')}
      />
      <IconButton class="on-desktop" icon={mdiPrinterOutline} label="Print" onClick={() => print()} />
    </div>
  );
}
