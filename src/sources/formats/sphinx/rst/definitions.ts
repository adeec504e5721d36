import type { Directive } from '../../../rst/syntax';
import { nameKey } from '../places';

/** A page may use its targets, substitutions and footnotes before it defines them, so it may take two readings. */
export class Definitions {
  /** Whether something was used that this reading did not know yet. */
  wasAhead = false;
  private readonly links = new Map<string, string>();
  private readonly anonymous: string[] = [];
  private readonly substitutions = new Map<string, Directive>();
  private readonly notesCited = new Set<string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly earlier?: Definitions) {}

  /** `link` is an address, or another target's name and an underscore. */
  defineLink(name: string | undefined, link: string): void {
    if (name === undefined) this.anonymous.push(link);
    else if (!this.links.has(nameKey(name))) this.links.set(nameKey(name), link);
  }

  /** With no name, that of the next anonymous target. */
  link(name: string | undefined): string | undefined {
    const { links, anonymous } = this.earlier ?? this;
    return this.known(name === undefined ? anonymous[this.next('link') - 1] : links.get(nameKey(name)));
  }

  defineSubstitution(name: string, directive: Directive): void {
    this.substitutions.set(name, directive);
    if (!this.substitutions.has(nameKey(name))) this.substitutions.set(nameKey(name), directive);
  }

  substitution(name: string): Directive | undefined {
    const { substitutions } = this.earlier ?? this;
    return this.known(substitutions.get(name) ?? substitutions.get(nameKey(name)));
  }

  /** The label in Markdown of a footnote that is cited here. */
  citeNote(label: string): string {
    const name = this.noteName(label, 'cited');
    this.notesCited.add(name);
    return name;
  }

  /** The label of a footnote that is defined here, if the page cites it. */
  defineNote(label: string): string | undefined {
    const name = this.noteName(label, 'defined');
    return this.known((this.earlier ?? this).notesCited.has(name) ? name : undefined);
  }

  private noteName(label: string, use: string): string {
    if (label !== '#' && label !== '*') return nameKey(label.replace('#', ''));
    return `${label === '#' ? 'note' : 'symbol'}-${this.next(label + use)}`;
  }

  private next(what: string): number {
    const count = (this.counts.get(what) ?? 0) + 1;
    this.counts.set(what, count);
    return count;
  }

  private known<T>(value: T | undefined): T | undefined {
    if (value === undefined) this.wasAhead = true;
    return value;
  }
}
