import { percentDecode } from '../../../markdown';
import { fold } from '../../paths';
import { pageId, type Spaces } from './space';

const PAGE_ID = /\/pages\/(?:edit(?:-v2)?\/)?(\d+)|\/blog\/(?:\d+\/){3}(\d+)|[?&](?:pageId|draftId)=(\d+)/;
const DOWNLOAD = /\/download\/(?:attachments|thumbnails)\/(\d+)\/([^?#]+)/;

/** A short link holds the id's bytes, lowest first, in base 64. */
function shortLinkId(address: string): string | undefined {
  const code = /\/x\/([\w-]{1,11})(?:$|[?#/])/.exec(address)?.[1];
  const digits = code?.replaceAll('-', '/').replaceAll('_', '+').padEnd(11, 'A');
  return digits && Buffer.from(digits, 'base64').readBigUInt64LE().toString();
}

function spaceKeyOf(address: string): string | undefined {
  return /(?:\/(?:spaces|display)\/|[?&]spaceKey=)([^/&#?]+)/.exec(address)?.[1]?.toLowerCase();
}

/** Another wiki may use the same ids. */
function isOwn(address: string, { base, keys }: Spaces): boolean {
  const host = (url: string): string | undefined =>
    /^(?:https?:)?\/\/([^/:]+)/i.exec(url)?.[1]?.toLowerCase();
  if (host(address) === undefined) return !/^[a-z][\w+.-]*:/i.test(address);
  return base === undefined || host(address) === host(base) || keys.includes(spaceKeyOf(address) ?? '');
}

/** The exported page that one of the wiki's own addresses leads to. */
export function pageAt(address: string, spaces: Spaces): string | undefined {
  if (!isOwn(address, spaces)) return undefined;
  const bare = address.replace(/#.*/s, '');
  const id =
    PAGE_ID.exec(bare)?.slice(1).find(Boolean) ??
    shortLinkId(bare) ??
    (bare.includes('/') ? '' : pageId(bare));
  if (id) return spaces.byId.get(id);
  if (!spaces.keys.includes(spaceKeyOf(bare) ?? '')) return undefined;
  const title = /\/display\/[^/]+\/(?:\d+\/)*([^/?]+)|[?&]title=([^&]+)/.exec(bare)?.slice(1).find(Boolean);
  if (title) return spaces.byTitle.get(fold(percentDecode(title.replaceAll('+', ' '))));
  const isHome = /\/(?:spaces|display)\/[^/]+(?:\/overview)?\/?(?:\?|$)/.test(bare);
  return isHome ? spaces.tree[0]?.path : undefined;
}

/** The stored file that an address for downloading names. */
export function attachmentAt(address: string, spaces: Spaces): string | undefined {
  const [, id = '', name = ''] = (isOwn(address, spaces) && DOWNLOAD.exec(address)) || [];
  const attachments = spaces.pages.get(spaces.byId.get(id) ?? '')?.attachments;
  return attachments?.findLast((path) => fold(spaces.names.get(path) ?? '') === fold(percentDecode(name)));
}

/** What is not in the export may still be in the wiki. */
export function inTheWiki(address: string, { base }: Spaces): string {
  return base && /^\/(?!\/)/.test(address) ? (/^https?:\/\/[^/]+/.exec(base)?.[0] ?? '') + address : address;
}
