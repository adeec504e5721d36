import { under } from '../../paths';
import { holdsUnknown, Outside, Unknown } from '../../settings/script';
import type { NavNode } from '../../site';
import { asList, asRecord, asText } from '../../values';
import { pluginArguments, type Settings } from './settings';

/** A label, or one for each language. */
export function inLanguage(value: unknown, language: string): string | undefined {
  const found = Object.entries(asRecord(value)).find(([key]) => key.toLowerCase() === language.toLowerCase());
  return asText(value) ?? asText(found?.[1]);
}

/** The stated sidebar, or one group for each of its topics. Undefined where the site leaves it to the folders. */
export function sidebarOf(settings: Settings): unknown {
  const [topics] = pluginArguments(settings, 'sidebar-topics')[0] ?? [];
  return topics ?? settings.starlight?.sidebar;
}

/** Whether some of its lines could only be had by running it. A plugin's own group has no pages in the folder. */
export function hasUnreadLines(items: unknown): boolean {
  if (items instanceof Unknown) return true;
  return asList(items).some((item) => {
    if (item instanceof Unknown) return !(item instanceof Outside);
    const { items: inner, slug, autogenerate } = asRecord(item);
    return holdsUnknown(slug) || holdsUnknown(asRecord(autogenerate).directory) || hasUnreadLines(inner);
  });
}

export interface SidebarScope {
  contentRoot: string;
  language: string;
  ownLanguage: string;
}

export function sidebarNodes(items: unknown, scope: SidebarScope): NavNode[] {
  return asList(items).flatMap((item): NavNode | NavNode[] => {
    if (typeof item === 'string') return { link: `/${item}` };
    const { label, translations, slug, link, autogenerate, items: inner } = asRecord(item);
    const translated =
      inLanguage(translations, scope.language) ??
      (asText(label) ? undefined : inLanguage(label, scope.language));
    const title = translated ?? inLanguage(label, scope.ownLanguage);
    if (inner !== undefined) return { title, children: sidebarNodes(inner, scope) };
    const directory = asRecord(autogenerate).directory;
    if (typeof directory === 'string')
      return { title, folder: under(scope.contentRoot, directory.replace(/^\.?\/|^\.$|\/$/g, '')) };
    const address = typeof slug === 'string' ? slug : asText(link);
    if (address === undefined || /^\w+:/.test(address)) return [];
    // A translated page's own title says more to its reader than a label in another language.
    return {
      title: scope.language === scope.ownLanguage ? title : translated,
      link: `/${address.replace(/^\//, '')}`,
    };
  });
}
