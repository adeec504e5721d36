import { Targets } from '../convert/targets';
import {
  ancestorsOf,
  isFolderPage,
  lastSegment,
  parentOf,
  under,
  withoutExtension,
} from '../../../../sources/paths';
import { ConfigFiles } from '../../../../sources/site/config-files';
import { detectSite } from '../../../../sources/site/detect-site';
import type { Site } from '../../../../sources/site/site';
import type { Source } from '../../../../sources/files/source';
import { unwrap } from '../../../../sources/files/unwrap';
import { type Address, assignAddresses, sitePath } from './addresses';
import { arrange } from './order';
import type { KnownItem, Overview, Plan, PlannedPage } from './plan';
import { type PageHead, survey } from './survey';

function plannedPage(site: Site, head: PageHead, address: Address): PlannedPage {
  const path = sitePath(site, head.path);
  const folder = isFolderPage(path) ? parentOf(path) : '';
  const byId = head.id === undefined ? [] : [`/${under(parentOf(path), head.id)}`];
  return {
    ...address,
    path: head.path,
    size: head.size,
    position: head.position ?? null,
    name: lastSegment(folder || withoutExtension(path)).normalize('NFC'),
    aliases: [...head.aliases, ...byId],
  };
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
  const config = new ConfigFiles(source.files);
  const site = detectSite(config);
  const { heads, otherFiles, skipped } = survey(source, site, encoding);
  // A vault is often shared without its .obsidian folder.
  site.linksByName ??= heads.filter((head) => head.hasWikilinks).length > heads.length / 2;

  // What could not be read is not gone.
  const unread = new Set(skipped.map(({ path }) => path));
  const isGone = ({ sourcePath: path }: KnownItem): boolean =>
    path !== null &&
    !source.files.has(path) &&
    ![...ancestorsOf(path), path].some((place) => unread.has(place));
  const addresses = assignAddresses(site, heads, known, isGone);
  const pages = heads.map((head) => plannedPage(site, head, addresses.get(head.path) as Address));
  const plan: Plan = { site, files: source.files, pages, encoding };
  const folders = site.manifest?.folders ?? arrange(site, heads, pages, new Targets(plan));

  const kept = new Set(pages.map(({ itemId }) => itemId));
  const overview: Overview = {
    pages,
    folders,
    name: site.name,
    language: site.language,
    otherFiles: otherFiles.filter((path) => !config.used.has(path)),
    orphanIds: known
      .filter((item) => !item.deleted && isGone(item) && !kept.has(item.id))
      .map(({ id }) => id),
    skipped,
    warnings: config.warnings,
  };
  return { plan, overview };
}
