import { isRemote, percentDecode, rewriteLinks } from '../../../markdown';
import { follow, inside, parentOf, under } from '../../paths';
import { placementOf } from '../../placement';
import type { Site } from '../../site';
import { linkTo } from '../../writing';
import { firstPage } from './card-lists';
import type { Facts } from './facts';
import { eachEntry } from './sidebars';

const knownRoutes = new WeakMap<Facts, Map<string, string>>();

/** The files behind the addresses that no page has in the hub: those of generated indexes, and of translations. */
function routesOf(site: Site<Facts>): Map<string, string> {
  const { facts } = site;
  const routes = knownRoutes.get(facts) ?? new Map<string, string>();
  if (knownRoutes.has(facts)) return routes;
  for (const entry of eachEntry(facts.sidebars.flatMap(({ entries }) => entries))) {
    const first = entry.index && firstPage(entry);
    if (entry.index && first) routes.set(entry.index, first);
  }
  for (const { path, route } of facts.docs.values()) {
    const prefix = placementOf(site, path)?.locale?.prefix;
    if (prefix) routes.set(under(prefix, route), path);
  }
  knownRoutes.set(facts, routes);
  return routes;
}

/** Rewrites the links that only Docusaurus can follow. */
export function withPlainLinks(text: string, path: string, site: Site<Facts>): string {
  const { facts, base = '', locales } = site;
  const routes = routesOf(site);
  if (routes.size === 0 && !/pathname:\/\/|@site\//.test(text)) return text;
  const route = facts.docs.get(path)?.route ?? '';
  return rewriteLinks(text, ({ target }) => {
    if (target.startsWith('pathname://')) return target.slice('pathname://'.length);
    if (target.startsWith('@site/') && facts.home)
      return linkTo(path, facts.home) + target.slice('@site'.length);
    const [written = '', fragment = ''] = target.split('#').map(percentDecode);
    if (isRemote(target) || written === '') return null;

    const rooted = written.startsWith('/') ? (follow('', written) ?? '') : undefined;
    const address = rooted && (inside(base, rooted) ?? rooted);
    const prefix = locales.find((locale) => inside(locale.prefix, address?.toLowerCase() ?? ''))?.prefix;
    const rest = prefix ? address?.slice(prefix.length + 1) : address;
    const addresses =
      rest === undefined
        ? [parentOf(route), route].map((start) => follow(start, written))
        : [under(prefix ?? '', rest), rest, under(facts.manuals[0]?.route ?? '', rest)];
    const file = addresses.map((one) => routes.get(one ?? '')).find(Boolean);
    if (file !== undefined) return linkTo(path, file, fragment);
    // Each language has a copy of the static files, and of the pages that are not translated.
    return prefix && rest ? linkTo('', rest, fragment).slice(1) : null;
  });
}
