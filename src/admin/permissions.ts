import { useAuth } from '@strapi/admin/strapi-admin';
import type { Capability } from '../contracts/roles';

export function permissionFor(capability: Capability): string {
  return `plugin::access.${capability.toLowerCase()}`;
}

export function useHolds(): (permission: string) => boolean {
  const held = useAuth('useHolds', (auth) => auth.permissions);
  return (permission) => held.some(({ action }) => action === permission);
}

/** Decides only what is shown. The API decides what is allowed. */
export function useCan(): (capability: Capability) => boolean {
  const holds = useHolds();
  return (capability) => holds(permissionFor(capability));
}
