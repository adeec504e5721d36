const PARTICLES = ['up', 'out', 'off', 'down', 'back', 'over', 'in', 'on'];
const CLOSED = new RegExp(`^([a-z]{3,}?)(${PARTICLES.join('|')})s?$`);
const IN_TERM = new RegExp(`(?<=.)(?:${PARTICLES.join('|')})_$`);
/** After most words, "in" and "on" are plain prepositions. */
const BEFORE_PREPOSITION = new Set('log sign plug check opt add lock built'.split(' '));

/**
 * The term of "set up" or "logging in", given the verb's stem. Most particles are stop words, so without
 * it the index could not tell these from "set" and "log". No token ends in a single underscore.
 */
export function particleTerm(verb: string, next: string): string | null {
  if (!PARTICLES.includes(next)) return null;
  return (next === 'in' || next === 'on') && !BEFORE_PREPOSITION.has(verb) ? null : `${verb}${next}_`;
}

/** `set` and `up` for `setup`. */
export function splitParticle(form: string): [verb: string, particle: string] | null {
  const [, verb, particle] = CLOSED.exec(form) ?? [];
  return verb && particle ? [verb, particle] : null;
}

/** `set` for the term of "set up". Any other term stays. */
export function verbOf(term: string): string {
  return term.replace(IN_TERM, '');
}
