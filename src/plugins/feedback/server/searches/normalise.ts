import { LIMITS } from '../../../../contracts/limits';

/** One spelling for queries that differ only in case, spacing or a question mark. */
export function normaliseQuery(text: string): string {
  const plain = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
    .trim();
  return Array.from(plain)
    .slice(0, LIMITS.countedQueryLength)
    .join('')
    .replace(/^[¿ ]+|[?؟ ]+$/gu, '');
}
