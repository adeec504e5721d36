import type { Status } from '../../../contracts/items';
import type { Capability } from '../../../contracts/roles';

export interface Transition {
  /** An item has two states at once: that of its draft, and that of its published version. */
  of: 'draft' | 'live';
  from: readonly Status[];
  to: Status;
  capability: Capability;
}

/** The workflow. It drives the API, each item's `can` and the diagram in docs/workflow.md. */
export const TRANSITIONS = {
  submit: { of: 'draft', from: ['draft'], to: 'submitted', capability: 'Content.Submit' },
  withdraw: { of: 'draft', from: ['submitted'], to: 'draft', capability: 'Content.Submit' },
  approve: {
    of: 'draft',
    from: ['submitted', 'approved'],
    to: 'published',
    capability: 'Moderation.Approve',
  },
  stage: { of: 'draft', from: ['submitted', 'approved'], to: 'approved', capability: 'Moderation.Approve' },
  publish: { of: 'draft', from: ['approved'], to: 'published', capability: 'Moderation.Publish' },
  return: { of: 'draft', from: ['submitted', 'approved'], to: 'draft', capability: 'Moderation.Return' },
  reject: { of: 'draft', from: ['submitted', 'approved'], to: 'rejected', capability: 'Moderation.Reject' },
  reopen: { of: 'draft', from: ['rejected'], to: 'draft', capability: 'Moderation.Reopen' },
  archive: { of: 'live', from: ['published'], to: 'archived', capability: 'Moderation.Publish' },
  unarchive: { of: 'live', from: ['archived'], to: 'published', capability: 'Moderation.Publish' },
} as const satisfies Record<string, Transition>;

export type Step = keyof typeof TRANSITIONS;
