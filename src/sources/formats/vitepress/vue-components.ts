import { inside, lastSegment, stemOf } from '../../paths';
import type { SiteFiles } from '../../site-files';

/** Larger than a component that only holds some text. */
const LARGEST = 20_000;
/** What makes a template more than a text: it takes content, answers the reader or draws. */
const ACTIVE = /<(?:slot|svg|button|input|canvas)\b|\s(?:v-|@|:[a-z])|\{\{/;

function plainName(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

/** The `.vue` files of a site whose names no other has. */
export function findComponents(files: SiteFiles, home: string): Map<string, string> {
  const paths = files
    .find(/\.vue$/)
    .filter((path) => /^(?:\.v\w+press\/)?(?:[^./][^/]*(?:\/|$))+$/.test(inside(home, path) ?? ''));
  const [found, repeated] = [new Map<string, string>(), new Set<string>()];
  for (const path of paths) {
    const name = plainName(stemOf(lastSegment(path)));
    if (found.has(name)) repeated.add(name);
    found.set(name, path);
  }
  return new Map([...found].filter(([name]) => !repeated.has(name)));
}

/** Gives the template of a component by its name, if that is the same wherever it stands. */
export function componentReader(
  files: SiteFiles,
  components: Map<string, string>,
): (name: string) => string | undefined {
  return (name) => {
    const path = components.get(plainName(name)) ?? '';
    const text = (files.all.get(path)?.size ?? Infinity) < LARGEST ? files.settings(path, String) : undefined;
    const template = /^<template>([^]*?)^<\/template>/m.exec(text?.replace(/\r\n?/g, '\n') ?? '')?.[1];
    // Components inside it could hide any part of what it shows.
    if (template === undefined || ACTIVE.test(template) || /<(?!(?:VP)?Badge)[A-Z]/.test(template))
      return undefined;
    // On one line, so that no part of it is taken for Markdown's indented code.
    return template.replace(/\s+/g, ' ').replaceAll('VPBadge', 'Badge').trim();
  };
}
