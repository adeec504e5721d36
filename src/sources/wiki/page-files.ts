import { LIMITS } from '../../contracts/limits';
import { percentDecode } from '../../markdown';
import { kindOf } from '../documents/kinds';
import type { SourceFile } from '../files/source';
import type { Converted } from '../format';
import { escapeText } from '../html/escape';
import { fold, follow, lastSegment, parentOf } from '../paths';
import type { SiteFiles } from '../site-files';
import { linkTo } from '../writing';

const foldedPaths = new WeakMap<object, Map<string, string>>();

/** The file that a relative link in the file `from` names, however its letters and accents are stored. */
export function fileAt(files: SiteFiles, from: string, link: string): string | undefined {
  const folded =
    foldedPaths.get(files.all) ?? new Map([...files.all.keys()].map((path) => [fold(path), path]));
  foldedPaths.set(files.all, folded);
  for (const spelling of [link, link.replace(/[?#].*/s, '')].flatMap((one) => [percentDecode(one), one])) {
    const path = follow(parentOf(from), spelling) ?? '';
    const found = files.all.has(path) ? path : folded.get(fold(path));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The attachments of one page, under the names that people gave them. */
export class PageFiles {
  private readonly named = new Map<string, SourceFile>();

  constructor(
    private readonly page: string,
    private readonly files: SiteFiles,
  ) {}

  /** Attaches a file of the source, and gives the target of a link to it. The first name that it is given counts. */
  attach(path: string, name: string): string {
    const file = this.files.all.get(path) as SourceFile;
    const clean = name.replace(/[\p{Cc}/\\]/gu, '-').replace(/^[\s.]+|\s+$/g, '') || lastSegment(path);
    const own = lastSegment(path).startsWith('.') ? lastSegment(path) : clean.slice(-LIMITS.fileNameLength);
    const named =
      this.named.get(path) ?? (own === lastSegment(path) ? file : { ...file, path: `${path}/${own}` });
    this.named.set(path, named);
    this.files.used.add(path);
    return linkTo(this.page, named.path);
  }

  converted(title: string, body: string): Converted {
    // An HTML file that comes by itself keeps its original, whatever wrote it.
    const original = this.files.all.size === 1 && kindOf(this.page) ? [...this.files.all.values()] : [];
    const made = [...this.named.values(), ...original];
    const heading = `# ${escapeText(title).replace(/(?<= )#+$/, '\\$&')}`;
    return {
      page: {
        title,
        body: `${[heading, body].filter(Boolean).join('\n\n')}\n`,
        frontMatter: {},
        warnings: [],
      },
      made,
      attach: made.map(({ path }) => path),
      isWhole: true,
    };
  }
}
