import { termsOf, termsOfToken, tokensOf } from '../excerpts/terms';
import { spelledOut } from './same-words';

// A word that these lists lack does no harm: the source's sentence is then shown in the claim's place.
const NEGATION =
  /^(?:not|no|never|none|neither|nor|without|nobody|nothing|nicht|nie|kein\p{L}*|ohne|pas|jamais|sans|aucun\p{L}*|nunca|não|non|niet|geen|не|нет|нельзя|без|никогда)$/iu;
const EXCLUSIVE =
  /^(?:only|solely|exclusively|nur|seuls?|seulement|uniquement|s[oó]lo|apenas|alleen|только)$/iu;

/** For each of the marks, the telling words of its clause: those after it, then those before, the nearest first. */
function governed(text: string, mark: RegExp): string[][] {
  return spelledOut(text)
    .split(/[,;:]\s/)
    .flatMap((clause) => {
      const tokens = tokensOf(clause);
      return tokens.flatMap((token, at) => {
        if (!mark.test(token)) return [];
        const around = [...tokens.slice(at + 1), ...tokens.slice(0, at).reverse()];
        return [around.flatMap(termsOfToken)];
      });
    });
}

/** Whether a claim plainly goes against its evidence: it has lost or gained a "not", or passes over an "only". */
export function conflicts(claim: string, evidence: string): boolean {
  const terms = termsOf(claim);
  const [denied, deniedThere] = [governed(claim, NEGATION), governed(evidence, NEGATION)];
  if (denied.length > 0) return deniedThere.length === 0;
  if (deniedThere.some(([term = '']) => terms.has(term))) return true;
  const there = termsOf(evidence);
  const hasNews = [...terms].some((term) => !there.has(term));
  return governed(evidence, EXCLUSIVE).some(
    ([who = '', what = '']) => !terms.has(who) && (terms.has(what) || hasNews),
  );
}
