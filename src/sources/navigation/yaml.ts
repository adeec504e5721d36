import type { NavNode } from '../site';
import { asList, asRecord, asText } from '../values';

const DEEPEST = 20;

/** MkDocs' `nav`: paths, `Title: path` and `Title: [more]`. */
export function yamlNavigation(nav: unknown, from: string, depth = 0): NavNode[] {
  if (depth > DEEPEST) return [];
  return asList(nav).flatMap((line): NavNode[] => {
    if (typeof line === 'string') return [{ from, link: line }];
    return Object.entries(asRecord(line)).map(([title, value]) =>
      typeof value === 'string'
        ? { title: asText(title), from, link: value }
        : { title: asText(title), children: yamlNavigation(value, from, depth + 1) },
    );
  });
}
