import { isHidden, isPage } from './paths';
import { SiteFiles } from './site-files';

const MOST = 24;
const LARGEST = 200_000;
const samples = new WeakMap<SiteFiles, string[]>();

/** The texts of a few pages from all over a source, by whose marks a site is known when its settings are out of reach. */
export function samplePages(files: SiteFiles): string[] {
  const known = samples.get(files);
  if (known) return known;
  const pages = [...files.all.values()].filter(
    ({ path, size }) => isPage(path) && !isHidden(path) && size < LARGEST,
  );
  const step = Math.ceil(pages.length / MOST);
  // Having been sampled is nothing for the report.
  const quiet = new SiteFiles(files.all);
  const texts = pages.flatMap(
    ({ path }, index) => (index % step === 0 && quiet.settings(path, String)) || [],
  );
  samples.set(files, texts);
  return texts;
}
