import { childAt, findAll, valueAt, type XmlDocument, type XmlElement } from './xml';

/** The names that paragraphs and runs get before mammoth sees them, with the HTML for each. */
export const STYLE_MAP = [
  'p.HubTitle => h1.title:fresh',
  ...[1, 2, 3, 4, 5, 6].map((level) => `p.HubHeading${level} => h${level}:fresh`),
  "p.HubCode => pre:separator('\\n')",
  'p.HubQuote => blockquote > p:fresh',
  'p.HubContents => !',
  'r.HubCode => code',
  'r.HubFormula => span.formula:fresh',
  'r.HubDisplay => span.formula.display:fresh',
  'r.HubNumber => span.number:fresh',
  "r[style-name='Emphasis'] => em",
  "p[style-name='List Bullet 2'] => ul|ol > li > ul > li:fresh",
  "p[style-name='List Number 2'] => ul|ol > li > ol > li:fresh",
  "p[style-name='List Bullet 3'] => ul|ol > li > ul|ol > li > ul > li:fresh",
  "p[style-name='List Number 3'] => ul|ol > li > ul|ol > li > ol > li:fresh",
  'u => u',
  'highlight => mark',
];

/** Word itself stores the English name in every language. Other programs store the one that they show. */
const HEADING =
  /^(?:heading|überschrift|berschrift|titre|t[ií]tulo|ttulo|encabezado|titolo|kop|rubrik|overskrift|otsikko|nagłówek|nadpis|címsor|başlık|заголовок|标题|標題|見出し|제목) ?([1-9])$/i;
const NAMED: [RegExp, string][] = [
  [/^(?:title|titel|titre|título|titolo|название|标题|表題)$/i, 'HubTitle'],
  [/^toc ?(?:\d|heading)$|^contents (?:\d|heading)$/i, 'HubContents'],
  [
    /(?:^|[ _-]|source|inline)code(?:$|[ _-]|block|char)|verbatim|preformatted|source text|^macro|quellcode/i,
    'HubCode',
  ],
  [/^(?:(?:intense )?quote|quotations|block text)$/i, 'HubQuote'],
];
const MONO = /mono(?!type)|courier|consolas|menlo|monaco|lucida console|cascadia|(?:source|fira) code/i;
const MOST_BASES = 20;

export function isMono(properties: XmlElement | undefined): boolean {
  return MONO.test(childAt(properties, 'w:rFonts')?.attribs['w:ascii'] ?? '');
}

/** Of a paragraph or a style. An outline level of 9 says that it is body text. */
export function outlineRole(element: XmlElement): string | undefined {
  const level = valueAt(element, 'w:pPr', 'w:outlineLvl');
  if (level === undefined) return undefined;
  return Number(level) < 9 ? `HubHeading${Math.min(6, Number(level) + 1)}` : '';
}

function roleByName(name: string): string | undefined {
  const level = HEADING.exec(name)?.[1];
  return level
    ? `HubHeading${Math.min(6, Number(level))}`
    : NAMED.find(([pattern]) => pattern.test(name))?.[1];
}

export class Styles {
  private readonly byId: Map<string | undefined, XmlElement>;

  constructor(part: XmlDocument) {
    this.byId = new Map(findAll(part, 'w:style').map((style) => [style.attribs['w:styleId'], style]));
  }

  /** The style, and those that it is based on. */
  chain(id: string | undefined): XmlElement[] {
    const styles: XmlElement[] = [];
    for (let style = this.byId.get(id ?? ''); style && styles.length < MOST_BASES;) {
      styles.push(style);
      style = this.byId.get(valueAt(style, 'w:basedOn') ?? '');
    }
    return styles;
  }

  /** One of the names in the style map, if the style stands for any. */
  roleOf(id: string | undefined): string | undefined {
    for (const style of this.chain(id)) {
      const name = valueAt(style, 'w:name') ?? '';
      if (/^(?:normal|subtitle|author|date)$/i.test(name)) return undefined;
      const role =
        roleByName(name) ?? outlineRole(style) ?? (isMono(childAt(style, 'w:rPr')) ? 'HubCode' : undefined);
      if (role !== undefined) return role || undefined;
    }
    return roleByName(id ?? '');
  }
}
