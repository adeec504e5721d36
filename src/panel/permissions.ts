import { can, type Capability } from '../contracts/roles';
import { useMember } from './member';

/** Decides only what is shown. The API decides what is allowed. */
export function useCan(): (capability: Capability) => boolean {
  const member = useMember();
  return (capability) => can(member, capability);
}
