import { isRemote } from '../../../markdown';
import type { Reading } from '../../format';
import { folderTitle, sidebarSection } from '../../navigation/nodes';
import { fold, inside, lastSegment, under } from '../../paths';
import type { Locale, NavNode } from '../../site';
import { asList, asRecord, asText } from '../../values';
import { translationFolder } from './docs';
import type { BarItem, Entry, Facts, Sidebar } from './facts';
import { routeOf } from './settings';
import { eachEntry } from './sidebars';

/** The lines of the top bar, with those of its menus in their place. */
export function readBar(items: unknown): BarItem[] {
  return asList(items).flatMap((item) => {
    const { label, sidebarId, docId, doc, docsPluginId, to, href, items: menu } = asRecord(item);
    const link = asText(to ?? href)?.replace(/^pathname:\/\/|[#?].*/gs, '');
    const own = {
      label: asText(label) ?? '',
      manual: asText(docsPluginId) ?? 'default',
      sidebar: asText(sidebarId),
      doc: fold(asText(docId ?? doc) ?? ''),
      route: link === undefined || isRemote(link) ? undefined : routeOf(link, ''),
    };
    return [...(own.label ? [own] : []), ...readBar(menu)];
  });
}

/** Where in the top bar a sidebar is named, or -1. */
function placeInBar({ name, manual, entries }: Sidebar, { bar, docs, sidebars }: Facts): number {
  const all = [...eachEntry(entries)];
  const held = all.flatMap(({ path }) => docs.get(path ?? '') ?? []);
  const routes = new Set([...held.map(({ route }) => route), ...all.flatMap(({ index }) => index ?? [])]);
  const isAlone = sidebars.every((other) => other.manual.id !== manual.id || other.name === name);
  const exact = bar.findIndex(
    (item) =>
      (item.route !== undefined && routes.has(item.route)) ||
      (item.manual === manual.id && (item.sidebar === name || held.some(({ id }) => id === item.doc))),
  );
  const isNear = ({ route }: BarItem): boolean =>
    Boolean(manual.route && route && inside(manual.route, route) !== null);
  return exact < 0 && isAlone ? bar.findIndex(isNear) : exact;
}

function plainName({ name, manual }: Sidebar): string {
  const words = name
    .replace(/^version-[^/]+\/|[-_]?(?:default)?side_?bars?[-_]?/gi, '')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  return folderTitle(words || lastSegment(manual.route) || 'docs');
}

/** The sidebars in the order of the top bar, each a section if there are several, in the words of one language. */
export function navigationIn({ site, files }: Reading<Facts>, locale?: Locale): NavNode[] {
  const { facts } = site;
  const translations = facts.translations.get(locale?.language ?? '');
  const translator = (file: string): ((key: string) => string | undefined) => {
    const messages = translations ? files.data(file) : {};
    return (key) => asText(asRecord(messages[key]).message);
  };
  const barWords = translator(`${translations}/docusaurus-theme-classic/navbar.json`);

  function nodesOf({ name, manual, entries }: Sidebar): NavNode[] {
    const words = translator(`${translationFolder(translations ?? '', manual)}/${manual.version}.json`);
    const folder = translations
      ? `${translationFolder(translations, manual)}/${manual.version}`
      : manual.folder;
    const nodeOf = ({ label, key = label, path, children }: Entry): NavNode => {
      const doc =
        path === undefined ? undefined : facts.docs.get(under(folder, inside(manual.folder, path) ?? ''));
      const translated =
        words(`sidebar.${name}.category.${key}`) ?? words(`sidebar.${name}.doc.${key}`) ?? label;
      // A page's own title is a better name than a label in another language.
      const stated = locale && doc && translated === label ? undefined : translated;
      const title = children.length === 0 ? (doc?.label ?? stated) : (stated ?? doc?.label);
      const untranslated = doc ? undefined : facts.docs.get(path ?? '')?.title;
      return { title: title ?? untranslated, page: path, children: children.map(nodeOf) };
    };
    return entries.map(nodeOf);
  }

  if (facts.sidebars.length <= 1) return facts.sidebars.flatMap(nodesOf);
  return facts.sidebars
    .map((sidebar) => ({ sidebar, place: placeInBar(sidebar, facts) }))
    .sort((a, b) => Number(a.place < 0) - Number(b.place < 0) || a.place - b.place)
    .flatMap(({ sidebar, place }) => {
      const [label, nodes] = [facts.bar[place]?.label, nodesOf(sidebar)];
      if (label === undefined) return nodes.length === 1 ? nodes : sidebarSection(plainName(sidebar), nodes);
      return sidebarSection(barWords(`item.label.${label}`) ?? label, nodes);
    });
}
