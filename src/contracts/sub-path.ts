/**
 * The hub computes and stores each of its addresses as if it stood at the root of its host. Under a sub-path, such as
 * `/docs`, they gain it on their way out and lose it on their way in. So a hub can move, and no page changes.
 */

/** How the hub's own addresses begin. A link to any other path means something else on the same host. */
const OWN = String.raw`/(?:ui|api|admin|mcp|llms\.txt|sitemap\.xml|feed\.xml)(?=[/?#"]|$)`;
const OWN_ADDRESS = new RegExp(`^${OWN}`);

/** Sanitised HTML has every `<` of its text, and every quote of a value, escaped. */
const LINKING_TAG = /<(?:a|img|source|video|audio) [^>]*>/g;
const LINK = /( (?:href|src)=")([^"]*)/g;

export function underPath(basePath: string, address: string): string {
  return OWN_ADDRESS.test(address) ? basePath + address : address;
}

/** The stored form of an address that the hub has given out. Any other stays. */
export function withoutPath(basePath: string, address: string): string {
  const rest = address.slice(basePath.length);
  return address.startsWith(basePath) && OWN_ADDRESS.test(rest) ? rest : address;
}

/** For HTML that the hub has rendered. */
export function changeLinks(html: string, change: (address: string) => string): string {
  return html.replace(LINKING_TAG, (tag) =>
    tag.replace(LINK, (_, name: string, address: string) => name + change(address)),
  );
}

/** An answer with the sub-path before each `url`, and before each link in an `html`. */
export function answerUnderPath<T>(basePath: string, answer: T): T {
  const moved = (address: string): string => underPath(basePath, address);
  function visit(value: unknown, key?: string): unknown {
    if (typeof value === 'string')
      return key === 'url' ? moved(value) : key === 'html' ? changeLinks(value, moved) : value;
    if (Array.isArray(value)) return value.map((entry) => visit(entry));
    // An author's front matter may use those two names for anything.
    if (typeof value !== 'object' || value === null || 'toJSON' in value || key === 'frontMatter')
      return value;
    return Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, visit(entry, name)]));
  }
  return basePath === '' ? answer : (visit(answer) as T);
}
