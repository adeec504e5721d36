import { excerptAround, type Excerpt } from '../excerpts/excerpt';
import { wordingOf, type Statement } from '../excerpts/statements';
import { isLiteral, isNumber, termsOf, termsOfToken, termsWithin, tokensOf } from '../excerpts/terms';
import type { Claim } from './claims';
import { conflicts } from './conflict';
import { saysTheSame } from './same-words';

/** A source as the model got it. */
export interface Exhibit {
  n: number;
  /** Its title and headings. */
  label: string;
  sent: Statement[];
  /** Those too that stand around what was sent. */
  statements: Statement[];
}

export interface Support {
  n: number;
  excerpt: Excerpt;
}

/** With no `support`, the claim is dropped. Unless it `stands`, its support takes its place. */
export interface Verdict {
  stands: boolean;
  support: Support[];
}

interface Candidate {
  exhibit: Exhibit;
  statement: Statement;
  terms: Set<string>;
}

const DROPPED: Verdict = { stands: false, support: [] };
/** A claim is about the statements that hold this much of it. */
const LEAST_SHARE = 0.6;
const MOST_STATEMENTS = 3;
/** A bare yes or no cannot be checked, so it is left to the sentence that follows it. */
const YES_OR_NO = /^(?:yes|no|sure|ja|nein|oui|non|s[ií]|да|нет)[,.!:]\s*/i;

/** Words about the sources are none of the sources' words. */
const FRAME =
  /^(?:(?:according to|based on) [^,]{1,60}, |the (?:\w+ ){0,2}(?:sources?|documents?|documentation|text) (?:states?|says?|mentions?) that |the answer is:? )/i;

/** A small model may copy on past the end of a source, into the JSON around it. */
const JSON_SIGN = /["{}[\]]/g;

const spaced = (text: string): string => text.trim().replace(/\s+/g, ' ');

function supportOf({ exhibit, statement }: Candidate): Support {
  return { n: exhibit.n, excerpt: excerptAround(exhibit.statements, statement) };
}

/** Weighs a model's claims against the sources that it was sent. */
export class Judge {
  private readonly candidates: Candidate[];
  private readonly asked: Set<string>;

  constructor(exhibits: Exhibit[], question: string) {
    this.asked = termsOf(question);
    this.candidates = exhibits.flatMap((exhibit) =>
      exhibit.sent.map((statement) => ({ exhibit, statement, terms: termsWithin(wordingOf(statement)) })),
    );
  }

  verdictOn(claim: Claim): Verdict {
    if (claim.kind === 'listing') return this.onListing(claim);
    const text = claim.text.replace(YES_OR_NO, '').replace(FRAME, '');
    if (/[?？]$/.test(text)) return DROPPED;
    const same = this.inOrderFor(claim).find(({ statement }) => saysTheSame(text, statement.text));
    const matches = same ? [same] : this.nearest(claim, termsOf(text));
    if (matches.length === 0 || !this.holdsLiterals(matches, claim, text)) return DROPPED;
    if (!same && conflicts(text, matches.map(({ statement }) => wordingOf(statement)).join('; ')))
      return DROPPED;

    const support = matches.map(supportOf);
    const hasDebris = text.match(JSON_SIGN)?.some((sign) => !same?.statement.text.includes(sign));
    const isPlain = !hasDebris && same?.statement.block.kind === 'prose' && !same.statement.block.group;
    return { stands: isPlain && text === claim.text && support[0]?.excerpt.length === 1, support };
  }

  /** A listing is shown as its source has it, since a line or a flag left out can change what it does. */
  private onListing(claim: Claim): Verdict {
    const code = spaced(claim.text);
    const holders = this.candidates.filter(
      ({ statement }) => code !== '' && spaced(statement.text).includes(code),
    );
    const holder = holders.find(({ statement }) => statement.block.kind === 'code') ?? holders[0];
    return holder ? { stands: false, support: [supportOf(holder)] } : DROPPED;
  }

  /** The sources that the model named come first, which settles ties. */
  private inOrderFor({ cited }: Claim): Candidate[] {
    const isNamed = ({ exhibit }: Candidate): number => Number(cited.includes(exhibit.n));
    return this.candidates.toSorted((a, b) => isNamed(b) - isNamed(a));
  }

  /** The statements that a claim seems to be drawn from: the nearest, then those that hold most of what is left. */
  private nearest(claim: Claim, terms: Set<string>): Candidate[] {
    const chosen: Candidate[] = [];
    let left = [...terms];
    while (chosen.length < MOST_STATEMENTS) {
      const held = (candidate: Candidate): string[] => left.filter((term) => candidate.terms.has(term));
      // A wrong number must not lead a claim to another statement, in which it happens to be right.
      const weight = (candidate: Candidate): number =>
        held(candidate).reduce((sum, term) => sum + (isNumber(term) ? 0.5 : 1), 0) +
        [...this.asked].filter((term) => candidate.terms.has(term)).length / 100;
      const best = this.inOrderFor(claim).reduce<Candidate | undefined>(
        (leader, candidate) => (leader && weight(leader) >= weight(candidate) ? leader : candidate),
        undefined,
      );
      const news =
        best && chosen.length > 0 ? held(best).filter((term) => !this.asked.has(term)) : best && held(best);
      if (!best || !news || news.length < Math.min(2, terms.size || 1)) break;
      chosen.push(best);
      const around = termsWithin([best.exhibit.label, ...supportOf(best).excerpt.map(wordingOf)].join(' '));
      left = left.filter((term) => !around.has(term));
    }
    return 1 - left.length / terms.size >= LEAST_SHARE ? chosen : [];
  }

  /** Numbers must stand in the very excerpt; code, flags and names in the passage, unless the question gave the name. */
  private holdsLiterals(matches: Candidate[], claim: Claim, text: string): boolean {
    const wording = (pick: (match: Candidate) => Statement[]): string =>
      matches.flatMap((match) => [match.exhibit.label, ...pick(match).map(wordingOf)]).join(' ');
    const passage = spaced(wording(({ exhibit }) => exhibit.sent));
    const inExcerpt = termsWithin(wording((match) => supportOf(match).excerpt));
    const inPassage = termsWithin(passage);
    const isSound = (token: string, at: number): boolean => {
      const terms = termsOfToken(token);
      if (isNumber(token)) return terms.every((term) => inExcerpt.has(term));
      if (isLiteral(token))
        return token.startsWith('-')
          ? tokensOf(passage).includes(token)
          : terms.every((term) => inPassage.has(term));
      return (
        at === 0 ||
        !/^\p{Lu}/u.test(token) ||
        terms.every((term) => inPassage.has(term) || this.asked.has(term))
      );
    };
    return (
      tokensOf(text).every(isSound) &&
      claim.code.every((span) => passage.includes(spaced(claim.text.slice(...span))))
    );
  }
}
