import { childAt, childrenOf, findAll, valueAt, type XmlDocument, type XmlElement } from './xml';

export interface ItemNumber {
  count: number;
  /** As Word shows it: `2.1`, `Appendix B`, or a bullet's sign. */
  label: string;
  isBullet: boolean;
}

const DEEPEST = 8;
const ROMAN = [
  ['', 'x', 'xx', 'xxx', 'xl', 'l', 'lx', 'lxx', 'lxxx', 'xc'],
  ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'],
] as const;

function spell(count: number, format = 'decimal'): string {
  if (format === 'none' || format === 'bullet') return '';
  if (format === 'decimalZero') return String(count).padStart(2, '0');
  if (count < 1 || count > 99 || !/(?:Letter|Roman)$/.test(format)) return String(count);
  const letters = format.endsWith('Roman')
    ? `${ROMAN[0][Math.floor(count / 10)]}${ROMAN[1][count % 10]}`
    : (((count - 1) % 26) + 10).toString(36).repeat(Math.ceil(count / 26));
  return format.startsWith('upper') ? letters.toUpperCase() : letters;
}

function wholeNumber(written: string | undefined): number | undefined {
  return /^\d{1,8}$/.test(written ?? '') ? Number(written) : undefined;
}

function partFor(parent: XmlElement | undefined, name: string, level: number): XmlElement | undefined {
  return childrenOf(parent).find((child) => child.name === name && child.attribs['w:ilvl'] === String(level));
}

/** Counts a document's numbered paragraphs, as Word does when it shows them. */
export class Numbering {
  private readonly lists: Map<string | undefined, XmlElement>;
  private readonly designs: Map<string | undefined, XmlElement>;
  /** Lists of one design count on from one another, unless one says where it starts. */
  private readonly counts = new Map<XmlElement | string, (number | undefined)[]>();
  private readonly begun = new Set<string>();

  constructor(part: XmlDocument) {
    const byId = (name: string): Map<string | undefined, XmlElement> =>
      new Map(findAll(part, name).map((element) => [element.attribs[`${name}Id`], element]));
    this.lists = byId('w:num');
    this.designs = byId('w:abstractNum');
  }

  /** The number of the next paragraph in the list `id`. */
  next(id: string, writtenLevel: string | undefined): ItemNumber {
    const level = Math.min(DEEPEST, wholeNumber(writtenLevel) ?? 0);
    const list = this.lists.get(id);
    const design = this.designs.get(valueAt(list, 'w:abstractNumId') ?? '');
    const setting = (at: number, name: string): string | undefined =>
      valueAt(childAt(partFor(list, 'w:lvlOverride', at), 'w:lvl') ?? partFor(design, 'w:lvl', at), name);

    const before = this.counts.get(design ?? id) ?? [];
    const restart = this.begun.has(`${id} ${level}`)
      ? undefined
      : wholeNumber(valueAt(partFor(list, 'w:lvlOverride', level), 'w:startOverride'));
    const startOf = (at: number): number => wholeNumber(setting(at, 'w:start')) ?? 1;
    const count = restart ?? (before[level] ?? startOf(level) - 1) + 1;
    const counts = [...Array.from({ length: level }, (_, at) => before[at] ?? startOf(at)), count];
    this.counts.set(design ?? id, counts);
    this.begun.add(`${id} ${level}`);

    const label = (setting(level, 'w:lvlText') ?? '').replace(/%([1-9])/g, (_, place: string) =>
      spell(counts[Number(place) - 1] ?? 1, setting(Number(place) - 1, 'w:numFmt')),
    );
    return { count, label, isBullet: setting(level, 'w:numFmt') === 'bullet' };
  }
}
