import { percentDecode } from '../links/resolve';
import { githubHeadingId, headingId } from '../slug';
import { aliasReader } from './aliases';
import { escapeHtml, unescapeHtml } from './escape';
import { headingText } from './outline';

const ID = / id="([^"]*)"/;
const TAG_WITH_ID = /<(\w+)([^<>]*?) id="([^"]*)"([^<>]*)>/g;
/** A heading or term, up to the next tag of either kind; so one that holds another is passed over. */
const TITLED = /<(h[1-6]|dt)((?: [^<>]*)?)>([^]*?)(?=<\/?(?:h[1-6]|dt)[ >])/g;
const MAX_ID_LENGTH = 200;
/** Starts the address of a link that is kept only if the page turns out to have its anchor. */
export const CROSS_REFERENCE = '#?';

/** Hands out each id once. */
class Ids {
  /** Those that the author gave to headings. */
  readonly chosen = new Set<string>();
  private readonly repeats = new Map<string, number>();

  has(id: string): boolean {
    return this.repeats.has(id);
  }

  take(wanted: string): string {
    let count = this.repeats.get(wanted) ?? 0;
    let id = wanted;
    while (this.has(id)) id = `${wanted}-${++count}`;
    this.repeats.set(id, 0).set(wanted, count);
    return id;
  }
}

function nameHeadings(html: string, ids: Ids, terms: boolean): string {
  return html.replace(TITLED, (whole, tag: string, attributes: string, inner: string) => {
    if ((tag === 'dt') !== terms || ID.test(attributes)) return whole;
    const text = headingText(inner).slice(0, MAX_ID_LENGTH);
    if (!text) return whole;
    const wanted = headingId(text);
    const own = `<a id="${wanted}"></a>`;
    if (inner.includes(own)) return `<${tag}${attributes} id="${wanted}">${inner.replace(own, '')}`;

    const id = ids.take(wanted);
    // Links written for GitHub or Hugo keep working.
    const alias = githubHeadingId(text);
    const anchor = alias && !ids.has(alias) ? `<a id="${ids.take(alias)}"></a>` : '';
    return `<${tag}${attributes} id="${id}">${anchor}${inner}`;
  });
}

/** Comes last, so that an alias never takes the id of another heading. */
function addAliases(html: string, ids: Ids): string {
  const aliasesOf = aliasReader();
  return html.replace(TITLED, (whole, tag: string, attributes: string, inner: string) => {
    const text = tag === 'dt' ? '' : headingText(inner).slice(0, MAX_ID_LENGTH);
    // An id that the author chose is the only one on any site.
    if (!text || ids.chosen.has(ID.exec(attributes)?.[1] ?? '')) return whole;
    let anchors = '';
    for (const alias of aliasesOf(text))
      if (!ids.has(alias)) anchors += `<a id="${escapeHtml(ids.take(alias))}"></a>`;
    return `<${tag}${attributes}>${anchors}${inner}`;
  });
}

/**
 * Gives every heading and term of a sanitised page an id, and makes all ids distinct. Ids that the author
 * wrote come first. A link within the page that names a heading by its words is pointed at its id.
 */
export function addAnchors(page: string): string {
  const ids = new Ids();
  const distinct = page.replace(
    TAG_WITH_ID,
    (_tag, name: string, before: string, id: string, after: string) => {
      if (/^h\d/.test(name)) ids.chosen.add(id);
      return `<${name}${before} id="${escapeHtml(ids.take(unescapeHtml(id)))}"${after}>`;
    },
  );
  const headed = nameHeadings(distinct, ids, false);
  const named = headed.includes('<dt') ? nameHeadings(headed, ids, true) : headed;
  return addAliases(named, ids).replace(/<a href="#([^"]+)"/g, (link, written: string) => {
    const fragment = percentDecode(unescapeHtml(written));
    if (`#${written}`.startsWith(CROSS_REFERENCE)) {
      return ids.has(fragment.slice(1)) ? `<a href="#${written.slice(1)}"` : '<a';
    }
    const id = headingId(fragment);
    return ids.has(fragment) || !ids.has(id) ? link : `<a href="#${encodeURIComponent(id)}"`;
  });
}
