import { hasEdits, type Edits } from './form';

export interface Kept {
  edits: Edits;
  /** The version that they were typed over. */
  basedOn: number | undefined;
}

/** The tab's own copy comes first, so two tabs on one page keep their own texts. The other outlives the tab. */
const STORES = ['sessionStorage', 'localStorage'] as const;

export function keyFor(memberId: string, itemId: string): string {
  return `techdocs.unsaved.${memberId}.${itemId}`;
}

function readKept(key: string): Kept | undefined {
  try {
    const text = STORES.map((store) => window[store].getItem(key)).find(Boolean);
    return text ? (JSON.parse(text) as Kept) : undefined;
  } catch {
    return undefined;
  }
}

/** False when the browser has no room for it, or keeps nothing. */
export function keep(key: string, kept: Kept): boolean {
  try {
    if (hasEdits(kept.edits)) {
      const text = JSON.stringify(kept);
      for (const store of STORES) window[store].setItem(key, text);
    } else {
      // What another tab has put there since is not this tab's to remove.
      if (localStorage.getItem(key) === sessionStorage.getItem(key)) localStorage.removeItem(key);
      sessionStorage.removeItem(key);
    }
    return true;
  } catch {
    return !hasEdits(kept.edits);
  }
}

/** Makes what was read this tab's own, so that saving it clears it. */
export function claimKept(key: string): Kept | undefined {
  const kept = readKept(key);
  if (kept) keep(key, kept);
  return kept;
}
