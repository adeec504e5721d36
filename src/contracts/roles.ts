export const ROLES = ['reader', 'author', 'moderator', 'tenant-admin', 'super-admin'] as const;
export type Role = (typeof ROLES)[number];

/** What each role adds to the one before it. */
const GRANTS = {
  anonymous: ['Service.Read', 'Content.Read'],
  reader: ['Member.Self', 'Chat.Use', 'Shelves.Use', 'Notes.Use', 'Keys.Manage'],
  author: ['Content.Create', 'Content.EditOwn', 'Content.Submit', 'AI.Assist'],
  moderator: [
    'Content.EditAny',
    'Moderation.Queue',
    'Moderation.Approve',
    'Moderation.Reject',
    'Moderation.Return',
    'Moderation.Publish',
    'Moderation.Reopen',
    'SoftDelete.Mark',
    'SoftDelete.Restore',
    'Audit.List',
    'Audit.Revert',
    'Collections.Manage',
  ],
  'tenant-admin': ['Tenant.Admin'],
  'super-admin': ['System.Admin'],
} as const;

export type Standing = keyof typeof GRANTS;
export type Capability = (typeof GRANTS)[Standing][number];

const LADDER: readonly Standing[] = ['anonymous', ...ROLES];

export function rank(role: Standing): number {
  return LADDER.indexOf(role);
}

export function capabilitiesOf(role: Standing): Capability[] {
  return LADDER.slice(0, rank(role) + 1).flatMap((step) => GRANTS[step]);
}

/** The lowest role that holds each capability. */
export const LOWEST_ROLE: ReadonlyMap<Capability, Standing> = new Map(
  LADDER.flatMap((role) => GRANTS[role].map((capability) => [capability, role] as const)),
);

/** Who is calling: a member, anonymous in a tenant, or the hub itself. */
export interface Actor {
  tenantId: string;
  tenantSlug: string;
  memberId: string | null;
  role: Standing;
  /** The way in, as the audit trail records it. */
  via: 'api' | 'panel' | 'key' | 'cli' | 'import' | 'schedule' | 'system';
  /** Came with a read-only key. */
  readOnly?: boolean;
}

export function can(actor: Pick<Actor, 'role'>, capability: Capability): boolean {
  const lowest = LOWEST_ROLE.get(capability);
  return lowest !== undefined && rank(actor.role) >= rank(lowest);
}
