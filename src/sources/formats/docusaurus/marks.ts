import { samplePages } from '../../sample-pages';
import type { SiteFiles } from '../../site-files';

const SURE =
  /^import [^\n]{1,200} from ["']@(?:theme|site|docusaurus)\/|^(?:<!-- ?truncate ?-->|\{\/\* truncate \*\/\})/m;
const SIDEBAR_KEY = /^sidebar_(?:position|label):/m;
const LIKELY = /^(?:id|slug|authors?|sidebar_\w+):/m;
const POST = /^\d{4}[-/]\d\d?[-/]\d\d?[-/].*\.mdx?$/i;

/** What a folder of Docusaurus' pages is, going by their marks, when it is imported without the site's settings. */
export function kindByMarks(files: SiteFiles): 'docs' | 'blog' | undefined {
  const texts = samplePages(files);
  const count = (...marks: RegExp[]): number =>
    texts.filter((text) => marks.some((mark) => mark.test(text))).length;
  const categories = files.find(/^(?:[^/]+\/){1,2}_category_\.(?:json|ya?ml)$/).length;
  const isSure =
    (categories > 0 || count(SURE) > 0) && (count(SURE, LIKELY) + categories) * 3 >= texts.length;
  if (!isSure && count(SIDEBAR_KEY) < Math.max(5, texts.length / 2)) return undefined;
  return files.find(POST).length * 2 > texts.length ? 'blog' : 'docs';
}
