import type { MarkdownIt } from 'markdown-it';
import { createParser, headingId } from '../../../markdown';
import { headingText } from '../../../markdown/html/outline';
import { firstFree, fold } from '../../paths';
import type { Place } from './project';
import { anchor, oneLine, unlinked } from './writing/text';

/** Names are compared without regard to letter case or spacing. */
export function nameKey(name: string): string {
  return fold(oneLine(name).trim());
}

/** The id that Sphinx makes of a label or a heading. */
export function sphinxId(name: string): string {
  return (
    nameKey(name)
      .replace(/[^\p{L}\p{N}\p{M}]+/gu, '-')
      .replace(/^-|-$/g, '') || 'id'
  );
}

let parser: MarkdownIt | undefined;

export function plainText(markdown: string): string {
  return headingText((parser ??= createParser()).renderInline(markdown));
}

/** The places of one page, and their ids. */
export class Places {
  readonly all = new Map<string, Place>();
  title?: string;
  /** The last heading below the title. */
  section?: string;
  private readonly ids = new Map<string, number>();
  private readonly counts = new Map<string, number>();
  /** The labels of whatever comes next. */
  private waiting: string[] = [];
  private latest: Place[] = [];

  constructor(private readonly path: string) {}

  /** Gives the anchor's mark. */
  add(keys: string[], id: string, more?: Partial<Place>): string {
    const place = { path: this.path, id: this.take(id.replace(/[^\p{L}\p{N}\p{M}_.:-]+/gu, '-')), ...more };
    for (const key of keys) this.note(key, place);
    this.latest.push(place);
    return anchor(place.id);
  }

  label(name: string): void {
    this.waiting.push(name);
  }

  /** The anchors of the waiting labels. */
  anchors(title?: string): string {
    this.latest = [];
    return this.waiting
      .splice(0)
      .map((name) => this.add([`label:${nameKey(name)}`], sphinxId(name), { title }))
      .join('');
  }

  /** Writes a caption, whose first paragraph becomes the title of the labels that were placed last. */
  captioned(kind: 'Fig.' | 'Table' | 'Listing' | 'Equation' | undefined, write: () => string): string {
    const places = this.latest.splice(0);
    const caption = write();
    const count = (this.counts.get(kind ?? '') ?? 0) + 1;
    if (kind && (caption || places.length > 0)) this.counts.set(kind, count);
    const number = kind && (kind === 'Equation' ? `(${count})` : `${kind} ${count}`);
    const title = unlinked(oneLine(caption.split('\n\n', 1)[0] ?? '')) || number;
    for (const place of places) Object.assign(place, { title, number });
    return caption;
  }

  heading(level: number, markdown: string): string {
    const text = plainText(markdown);
    const usual = headingId(text.slice(0, 200));
    const place = { path: this.path, id: this.take(usual), title: unlinked(markdown) };
    const github = text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const repeat = place.id.slice(usual.length);
    for (const name of [usual + repeat, github + repeat, sphinxId(text)]) this.note(`heading:${name}`, place);
    this.note(`section:${nameKey(text)}`, place);
    if (this.title === undefined) this.title = place.title;
    else this.section = text;

    const isOwn = (name: string): boolean => sphinxId(name) === place.id;
    for (const name of this.waiting.filter(isOwn)) this.note(`label:${nameKey(name)}`, place);
    this.waiting = this.waiting.filter((name) => !isOwn(name));
    const marks = this.anchors(place.title);
    this.latest = [];
    return `${'#'.repeat(Math.min(level, 6))} ${marks}${markdown.replace(/(?<= )#+$/, '\\$&')}${repeat && ` {#${place.id}}`}`;
  }

  private note(key: string, place: Place): void {
    if (!this.all.has(key)) this.all.set(key, place);
  }

  private take(wanted: string): string {
    const repeats = this.ids.get(wanted) ?? 0;
    const id = firstFree(
      (attempt) => (repeats + attempt === 1 ? wanted : `${wanted}-${repeats + attempt - 1}`),
      (one) => this.ids.has(one),
    );
    this.ids.set(id, 1).set(wanted, repeats + 1);
    return id;
  }
}
