import {
  mdiBookOpenPageVariantOutline,
  mdiBookshelf,
  mdiForumOutline,
  mdiMagnify,
  mdiNoteTextOutline,
  mdiPencilOutline,
  mdiSitemapOutline,
  mdiTableLarge,
} from '@mdi/js';
import type { VNode } from 'preact';
import type { Capability } from '../../contracts/roles';
import { mayOpen } from '../core/hub';
import { href, libraryHref, place } from '../core/router';
import { useStore } from '../core/store';
import { Icon } from '../ui/icon';

interface Destination {
  label: string;
  icon: string;
  /** The first is where it leads; it is marked as current in the others too. */
  views: string[];
  needs?: Capability;
}

const DESTINATIONS: Destination[] = [
  { label: 'Library', icon: mdiBookOpenPageVariantOutline, views: ['', 'library', 'docs', 'print'] },
  { label: 'Search', icon: mdiMagnify, views: ['search', 'history'] },
  { label: 'Chat', icon: mdiForumOutline, views: ['chat'], needs: 'Chat.Use' },
  { label: 'Shelves', icon: mdiBookshelf, views: ['shelves'], needs: 'Shelves.Use' },
  { label: 'Notes', icon: mdiNoteTextOutline, views: ['notes'], needs: 'Notes.Use' },
  { label: 'Reviews', icon: mdiTableLarge, views: ['reviews'], needs: 'Shelves.Use' },
  { label: 'Workflows', icon: mdiSitemapOutline, views: ['workflows'], needs: 'Shelves.Use' },
  { label: 'Write', icon: mdiPencilOutline, views: ['write'], needs: 'Content.Create' },
];

export function Destinations(): VNode {
  const [view = ''] = useStore(place).segments;
  return (
    <ul class="destinations">
      {DESTINATIONS.filter(({ needs }) => !needs || mayOpen(needs)).map(({ label, icon, views }) => (
        <li key={label}>
          <a
            href={views[0] ? href(`/${views[0]}`) : libraryHref()}
            aria-current={views.includes(view) ? 'true' : undefined}
          >
            <Icon path={icon} />
            <span>{label}</span>
          </a>
        </li>
      ))}
    </ul>
  );
}
