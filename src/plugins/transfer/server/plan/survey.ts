import { parsePage } from '../../../../markdown';
import { inside, isFolderPage, isHidden, isPage, parentOf } from '../../../../sources/paths';
import { asText } from '../../../../sources/site/config-files';
import { listNav } from '../../../../sources/site/navigation';
import type { NavEntry, Site } from '../../../../sources/site/site';
import { failureOf, readText } from '../../../../sources/files/read-text';
import type { Skip, Source, SourceFile } from '../../../../sources/files/source';

/** What a page says of its own place. */
export interface PageHead {
  path: string;
  size: number;
  slug?: string;
  position?: number;
  /** Docusaurus' name for it. */
  id?: string;
  aliases: string[];
  hasWikilinks: boolean;
  /** The pages that a folder's own page lists. */
  contents: NavEntry[];
}

export interface Survey {
  heads: PageHead[];
  otherFiles: string[];
  skipped: Skip[];
}

function readHead(file: SourceFile, encoding: string | undefined): PageHead {
  const { slug, position, frontMatter, body } = parsePage(readText(file, encoding).text);
  const { id, url, permalink, aliases, alias, redirect_from: redirects } = frontMatter;
  return {
    path: file.path,
    size: file.size,
    hasWikilinks: /\[\[[^\s[\]][^[\]\n]{0,200}\]\]/.test(body),
    // A copy, because a slice of the text would keep all of it in memory.
    ...structuredClone({
      slug,
      position,
      id: asText(id),
      aliases: [url, permalink, aliases, alias, redirects].flat().flatMap((name) => asText(name) ?? []),
      contents: isFolderPage(file.path) ? listNav(body, parentOf(file.path)) : [],
    }),
  };
}

/** Sorts the files into pages, other files and what is left out, and reads the head of each page. */
export function survey(source: Source, site: Site, encoding: string | undefined): Survey {
  const found: Survey = { heads: [], otherFiles: [], skipped: [...source.skipped] };
  const attached = new Set(Object.values(site.manifest?.pages ?? {}).flat());
  const generated = new Set<string>();
  for (const file of source.files.values()) {
    const { path } = file;
    const built = site.generated.find((folder) => inside(folder, path) !== null);
    if (built !== undefined) generated.add(built);
    else if (!isPage(path) || attached.has(path)) found.otherFiles.push(path);
    else if (isHidden(inside(site.contentRoot, path) ?? path))
      found.skipped.push({ path, reason: 'A hidden file' });
    else {
      try {
        found.heads.push(readHead(file, encoding));
      } catch (error) {
        found.skipped.push({ path, reason: failureOf(error) });
      }
    }
  }
  for (const path of generated) found.skipped.push({ path, reason: "The site generator's own folder" });
  return found;
}
