import { createHash } from 'node:crypto';
import { serialize } from 'node:v8';
import type { Source } from '../../../../sources/files/source';
import { unwrap } from '../../../../sources/files/unwrap';
import type { Reading } from '../../../../sources/format';
import { recogniseSite } from '../../../../sources/formats';
import { ancestorsOf, isFolderPage, lastSegment, parentOf, stemOf } from '../../../../sources/paths';
import { placementOf, sitePath } from '../../../../sources/placement';
import type { Site } from '../../../../sources/site';
import { SiteFiles } from '../../../../sources/site-files';
import { Targets } from '../convert/targets';
import { type Address, assignAddresses, ownSlug } from './addresses';
import { arrange } from './arrange';
import type { KnownItem, Overview, Plan, PlannedPage } from './plan';
import { type Head, otherFiles, surveyPages } from './survey';

function plannedPage(site: Site, head: Head, address: Address): PlannedPage {
  const placed = placementOf(site, head.path);
  const path = placed?.path ?? sitePath(site, head.path);
  const folder = isFolderPage(path) ? parentOf(path) : '';
  return {
    ...address,
    path: head.path,
    size: head.size,
    position: head.position ?? null,
    name: (head.name ?? head.label ?? lastSegment(folder || stemOf(path))).normalize('NFC'),
    aliases: head.aliases,
    ...(head.isStray && { isStray: true }),
    ...(site.locales.length > 0 && {
      language: placed?.locale?.language ?? site.language,
      translationKey: head.translationKey ?? ownSlug(site, head),
    }),
  };
}

function readSite(source: Source, known: KnownItem[], encoding?: string): Reading & { heads: Head[] } {
  const files = new SiteFiles(source.files, encoding);
  const site = recogniseSite(files);
  const heads = surveyPages({ site, files }, known);
  // A vault is often shared without its .obsidian folder.
  site.linksByName ??= heads.filter((head) => head.hasWikilinks).length > heads.length / 2;
  if (site.locales.length > 0) {
    const inUse = new Set(heads.map(({ path }) => placementOf(site, path)?.locale));
    site.locales = site.locales.filter((locale) => inUse.has(locale));
  }
  if (site.locales.length > 0) site.language ??= 'en';
  return { site, files, heads };
}

/**
 * A moved page is planned at the address that it left, which redirects. So its file, and those that link to it, convert
 * as they did, and the move alone makes no new version. An export was written from the hub's addresses, and has the new one.
 */
function asImported(site: Site, known: KnownItem[]): KnownItem[] {
  return known.flatMap((item) => {
    if (!item.moved || (site.manifest && !item.moved.away)) return item;
    const keepingItsAddress = item.moved.away ? [] : [{ ...item, id: '', sourcePath: null }];
    return [{ ...item, slug: item.moved.from }, ...keepingItsAddress];
  });
}

function shapeOf({ site, files, pages }: Plan): string {
  const places = pages.map(({ itemId, size, ...place }) => place);
  return createHash('sha256')
    .update(serialize([site, [...files.keys()], places]))
    .digest('hex');
}

/** Decides where every page goes, before any is converted: a link needs its target's address. */
export function makePlan(
  listed: Source,
  known: KnownItem[],
  encoding?: string,
): { plan: Plan; overview: Overview } {
  const source = unwrap(
    listed,
    known.flatMap(({ sourcePath }) => sourcePath ?? []),
  );
  const { heads, ...reading } = readSite(source, known, encoding);
  const { site, files } = reading;

  // What could not be read is not gone.
  const unread = new Set(source.skipped.map(({ path }) => path));
  const isGone = ({ sourcePath: path }: KnownItem): boolean =>
    path !== null &&
    !source.isSingle &&
    (files.unpublished.has(path) ||
      (!source.files.has(path) && ![...ancestorsOf(path), path].some((place) => unread.has(place))));
  const addresses = assignAddresses(site, heads, asImported(site, known), isGone);
  const pages = heads.map((head) => plannedPage(site, head, addresses.get(head.path) as Address));
  const plan: Plan = { site, files: source.files, pages, encoding };
  const folders = site.manifest?.folders ?? arrange(reading, heads, pages, new Targets(plan));

  const kept = new Set(pages.map(({ itemId }) => itemId));
  const overview: Overview = {
    pages,
    folders,
    shape: shapeOf(plan),
    name: site.name,
    language: site.language,
    unused: otherFiles(reading, heads),
    orphanIds: known
      .filter((item) => !item.deleted && !item.moved?.away && isGone(item) && !kept.has(item.id))
      .map(({ id }) => id),
    skipped: [...source.skipped, ...files.skipped],
    warnings: files.warnings,
  };
  return { plan, overview };
}
