import { api, hasStatus } from '../../../../panel/api/client';
import { showsDraft } from '../../../../panel/items/steps';
import { NEW_PAGE } from '../../../../panel/paths';
import type { Item } from '../../../../contracts/items';
import { differing, formOf, hasEdits, snapshotOf, type Edits, type Form } from './form';
import { claimKept, keep, keyFor, type Kept } from './kept-text';

export interface DraftState extends Kept {
  /** The newest that the hub is known to hold. Null until the first save. */
  saved: Item | null;
  form: Form;
  /** The edits come from an earlier visit. */
  restored: boolean;
  /** The browser holds a copy of the edits. */
  safe: boolean;
}

/** Someone else has saved since the edits began. */
export function inConflict({ saved, edits, basedOn }: DraftState): boolean {
  return saved !== null && hasEdits(edits) && basedOn !== saved.version;
}

/** A page being edited: what the hub holds, and the edits on top of it, which only a save or `discard` removes. */
export class Draft {
  state: DraftState;
  private readonly listeners = new Set<() => void>();
  private lastSave: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly memberId: string,
    saved: Item | null,
    private readonly firstCollectionId: string,
    private readonly parent?: string,
  ) {
    const kept = claimKept(keyFor(memberId, saved?.id ?? NEW_PAGE));
    this.state = this.settle(saved, kept ?? { edits: {}, basedOn: saved?.version }, true);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly change = (fields: Edits): void => this.update({ edits: { ...this.state.edits, ...fields } });

  discard(): void {
    this.update({ edits: {} });
  }

  /** Ends a conflict: the edits now count as made over the newest version. */
  rebase(fields: Edits): void {
    this.update({ edits: { ...this.state.edits, ...fields }, basedOn: this.state.saved?.version });
  }

  async reload(): Promise<void> {
    const id = this.state.saved?.id;
    if (id) this.update({ saved: await api.call('GET /api/items/:id/working', { params: { id } }) });
  }

  /** Leaves an open draft that holds every edit. Saves wait for each other, so none is based on a stale version. */
  save(): Promise<Item> {
    const saving = this.lastSave.then(() => this.send());
    this.lastSave = saving.catch(() => undefined);
    return saving;
  }

  private async send(): Promise<Item> {
    const { saved, edits: sent, form } = this.state;
    if (saved && showsDraft(saved) && !hasEdits(sent)) return saved;
    try {
      const item = await this.write();
      const later = differing(this.state.form, form);
      if (!saved) keep(keyFor(this.memberId, NEW_PAGE), { edits: {}, basedOn: undefined });
      this.update({ saved: item, edits: later, basedOn: item.version, restored: false });
      return item;
    } catch (error) {
      if (!saved || !(hasStatus(error, 409) || hasStatus(error, 404))) throw error;
      await this.reload();
      // A draft that went live meanwhile still holds the text that the edits were made over.
      const now = this.state.saved;
      if (now && showsDraft(saved) && !showsDraft(now) && now.version === saved.version) return this.send();
      throw error;
    }
  }

  private write(): Promise<Item> {
    const { saved, edits, basedOn, form } = this.state;
    const snapshot = snapshotOf(edits);
    if (!saved) {
      const parent = form.collectionId === this.firstCollectionId ? this.parent : undefined;
      return api.call('POST /api/items', {
        body: { ...snapshot, parent, collectionId: form.collectionId, markdown: form.markdown },
      });
    }
    const input = { params: { id: saved.id }, body: { snapshot, version: basedOn } };
    return api.call(showsDraft(saved) ? 'PATCH /api/items/:id/draft' : 'POST /api/items/:id/draft', input);
  }

  private settle(saved: Item | null, kept: Kept, restored: boolean): DraftState {
    const stored = formOf(saved, this.firstCollectionId);
    const edits = differing(kept.edits, stored);
    const basedOn = hasEdits(edits) ? kept.basedOn : saved?.version;
    const safe = keep(keyFor(this.memberId, saved?.id ?? NEW_PAGE), { edits, basedOn });
    return {
      saved,
      edits,
      basedOn,
      safe,
      form: { ...stored, ...edits },
      restored: restored && hasEdits(edits),
    };
  }

  private update(change: Partial<DraftState>): void {
    const next = { ...this.state, ...change };
    this.state = this.settle(next.saved, next, next.restored);
    for (const listener of this.listeners) listener();
  }
}
