import { readPage } from './markdown-pages';
import type { SiteFiles } from './site-files';

const ANY_SITES =
  /^(?:home(?: ?page)?|index|read ?me|intro(?:duction)?|overview|welcome|about|start|get(?:ting)? started|quick ?start|doc(?:s|umentation))$|^what is\b/i;
const LONGEST = 60;

/** For a site whose name is not among its files: its front page's title, unless any site's could have that. */
export function frontPageName(files: SiteFiles, path: string | undefined): string | undefined {
  const quiet = files.quietly();
  const page = path === undefined ? undefined : quiet.settings(path, () => readPage(quiet, path));
  const name = (page?.title ?? /^\s*# +(.{1,200})$/m.exec(page?.body.slice(0, 300) ?? '')?.[1])
    ?.replace(/^[^\p{L}\p{N}]*(?:welcome to (?:the )?)?|[\s!]+$/giu, '')
    .trim();
  return name && name.length <= LONGEST && !ANY_SITES.test(name) && !/[<[{*`\\]/.test(name)
    ? name
    : undefined;
}
