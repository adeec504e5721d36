import { Problem } from '../../../platform/problem';

export function nullIfAbsent(error: unknown): null {
  if (error instanceof Problem && error.status === 404) return null;
  throw error;
}
