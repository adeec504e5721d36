import type { Excerpt } from '../excerpts/excerpt';
import { excerptMarkdown } from '../excerpts/excerpt-markdown';
import { inlineMarkdown } from '../excerpts/inline';
import { quoteOf, type Statement } from '../excerpts/statements';
import { nextClaim, type Claim } from './claims';
import { Judge, type Exhibit, type Support } from './judge';

/** A claim of this share of a sentence's length says all of it. */
const WHOLE = 0.8;
const FULL_STOP = /(?:(?<!\\)[.。])?$/;

function isProse(excerpt: Excerpt): boolean {
  return excerpt.every(({ block }) => block === excerpt[0]?.block && block.kind === 'prose' && !block.marker);
}

/** An answer that grows, as a model writes, by what its sources bear out. Nothing is ever taken back. */
export class CheckedAnswer {
  markdown = '';
  /** By the number of each source, the statements that the answer rests on. */
  readonly evidence = new Map<number, Statement[]>();
  /** How many sentences and excerpts it holds. */
  size = 0;
  /** How many claims in a row have added nothing. */
  idle = 0;
  private read = '';
  private readonly said = new Set<string>();
  private endsInProse = false;
  private readonly judge: Judge;

  constructor(exhibits: Exhibit[], question: string) {
    this.judge = new Judge(exhibits, question);
  }

  /** Takes the whole reply so far, and gives the length of its unfinished end. */
  hear(reply: string, isEnded = false): number {
    // What seemed to be the reply may turn out to have been reasoning.
    if (!reply.startsWith(this.read.trimEnd())) this.read = '';
    for (let next; (next = nextClaim(reply.slice(this.read.length), isEnded));) {
      this.read = reply.slice(0, this.read.length + next.length);
      const before = this.size;
      this.weigh(next.claim);
      this.idle = this.size > before ? 0 : this.idle + 1;
    }
    return reply.length - this.read.length;
  }

  private weigh(claim: Claim): void {
    const { stands, support } = this.judge.verdictOn(claim);
    for (const { n, excerpt } of support) {
      const fresh = excerpt.filter((statement) => !this.said.has(statement.text));
      if (fresh.length === 0 || (stands && this.said.has(claim.text))) continue;
      // A claim that stands may be one half of its source's sentence, and leave the other to be said.
      for (const { text } of stands && claim.text.length < quoteOf(excerpt).length * WHOLE
        ? [claim]
        : excerpt)
        this.said.add(text);
      if (stands) this.addProse(inlineMarkdown(claim), n, claim);
      else if (isProse(fresh)) this.addProse(excerptMarkdown(fresh), n, claim);
      else this.addBlock({ n, excerpt });
      this.evidence.set(n, [...(this.evidence.get(n) ?? []), ...excerpt]);
      this.size++;
    }
  }

  private addProse(sentence: string, n: number, { opensLine }: Claim): void {
    const gap = this.endsInProse && !opensLine ? ' ' : '\n\n';
    this.markdown += (this.markdown && gap) + sentence.trim().replace(FULL_STOP, (stop) => ` [${n}]${stop}`);
    this.endsInProse = true;
  }

  private addBlock({ n, excerpt }: Support): void {
    this.markdown += `${this.markdown && '\n\n'}${excerptMarkdown(excerpt)}\n\n[${n}]`;
    this.endsInProse = false;
  }
}
