/** The workflow as its manual tells it, written without a look at the hub's state table. */

export const ACTIONS = [
  'open',
  'save',
  'discard',
  'submit',
  'withdraw',
  'approve',
  'stage',
  'publish',
  'return',
  'reject',
  'reopen',
  'archive',
  'unarchive',
  'delete',
  'restore',
  'revert',
  'revertToDraft',
] as const;
export const FILE_ACTIONS = ['attach', 'detach', 'reattach'] as const;
export type Action = (typeof ACTIONS)[number] | (typeof FILE_ACTIONS)[number];
export type Who = 'reader' | 'author' | 'other' | 'moderator';

export interface Model {
  /** The text of version n is at n - 1. */
  versions: string[];
  live: number | null;
  draft: {
    version: number;
    state: string;
    base: number | null;
    submitted?: { version: number; files: number };
  } | null;
  archived: boolean;
  deleted: boolean;
  /** Each holds one word. A discarded draft's are `left` behind, and never go live. */
  files: { text: string; state: 'draft' | 'live' | 'left'; deleted: boolean }[];
}

const FOR_OWNER: Action[] = ['open', 'save', 'discard', 'submit', 'withdraw'];

/** The file that `detach` takes off, or `reattach` brings back; -1 if there is none. */
export function fileFor({ files }: Model, action: Action): number {
  return files.findLastIndex(({ deleted }) => deleted === (action === 'reattach'));
}

/** A version that gained a file since it was last submitted goes to review under a new number. */
function submitted(model: Model, draft: NonNullable<Model['draft']>): Model {
  const { files } = model;
  const isRenewed =
    draft.submitted?.version === draft.version &&
    files.slice(draft.submitted.files).some(({ deleted }) => !deleted);
  const versions = isRenewed ? [...model.versions, model.versions[draft.version - 1] ?? ''] : model.versions;
  const version = isRenewed ? versions.length : draft.version;
  return {
    ...model,
    versions,
    draft: { ...draft, version, state: 'submitted', submitted: { version, files: files.length } },
  };
}

/** The item after the action, or null if nothing may change. `text` is that of any version or file it adds. */
export function next(model: Model, who: Who, action: Action, text: string): Model | null {
  if (who !== 'moderator' && !(who === 'author' && FOR_OWNER.includes(action))) return null;
  if (model.deleted) return action === 'restore' ? { ...model, deleted: false } : null;
  const { draft, live, archived } = model;
  const versions = [...model.versions, text];
  const version = versions.length;
  const isEditable = draft !== null && (who === 'moderator' || draft.state === 'draft');
  const isReviewable = draft?.state === 'submitted' || draft?.state === 'approved';
  const move = (allowed: boolean, state: string) =>
    allowed && draft ? { ...model, draft: { ...draft, state } } : null;
  const filesTurned = (state: 'live' | 'left') =>
    model.files.map((file) => (file.state === 'draft' ? { ...file, state } : file));
  const withFileDeleted = (deleted: boolean) => {
    const index = fileFor(model, action);
    const files = model.files.map((file, at) => (at === index ? { ...file, deleted } : file));
    return index < 0 ? null : { ...model, files };
  };
  const attached: Model['files'] = [...model.files, { text, state: 'draft', deleted: false }];
  const publish = (allowed: boolean) =>
    allowed && draft?.base === live
      ? { ...model, live: draft.version, draft: null, archived: false, files: filesTurned('live') }
      : null;
  const withDraft = (state: string) => ({
    ...model,
    versions,
    draft: { base: live, ...draft, version, state },
  });

  const outcomes: Record<Action, Model | null> = {
    open: draft ? null : withDraft('draft'),
    save: isEditable ? withDraft(draft.state) : null,
    discard: isEditable
      ? { ...model, ...(live === null ? { deleted: true } : { draft: null, files: filesTurned('left') }) }
      : null,
    submit: draft?.state === 'draft' ? submitted(model, draft) : null,
    withdraw: move(draft?.state === 'submitted', 'draft'),
    approve: publish(isReviewable),
    stage: move(draft?.state === 'submitted' && draft.base === live, 'approved'),
    publish: publish(draft?.state === 'approved'),
    return: move(isReviewable, 'draft'),
    reject: move(isReviewable, 'rejected'),
    reopen: move(draft?.state === 'rejected', 'draft'),
    archive: live !== null && !archived ? { ...model, archived: true } : null,
    unarchive: archived ? { ...model, archived: false } : null,
    delete: { ...model, deleted: true },
    restore: null,
    revert: { ...model, versions, live: version, archived: false },
    revertToDraft: withDraft('draft'),
    // With no draft, attaching opens one. The sequences leave that to `open`.
    attach: isEditable ? { ...model, files: attached } : null,
    detach: withFileDeleted(true),
    reattach: withFileDeleted(false),
  };
  return outcomes[action];
}
