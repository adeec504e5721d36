import { createContext, useContext } from 'react';
import type { Me } from '../contracts/access';

export const MemberContext = createContext<Me | null>(null);

export function useMember(): Me {
  const member = useContext(MemberContext);
  if (!member) throw new Error('useMember needs the shell around it.');
  return member;
}
