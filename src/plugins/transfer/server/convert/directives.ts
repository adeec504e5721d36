import { lastSegment } from '../../../../sources/paths';

/** A line that asks for another file's text. */
export interface Directive {
  path: string;
  /** A heading, a named region or lines such as `3:10`. */
  part?: string;
  /** Lines such as `3:10`, counted within that part. */
  lines?: string;
  /** Shown as a block of code, with this after its fence. */
  info?: string;
  /** A heading that names the part is not part of it. */
  dropsHeading?: true;
  isWikilink?: true;
  /** Its generator expands it inside a block of code too. */
  worksInCode?: true;
}

type Reader = [pattern: RegExp, read: (...groups: (string | undefined)[]) => Directive];

function extensionOf(path: string): string {
  return /\.([a-z\d]+)$/i.exec(path)?.[1] ?? '';
}

/** VitePress needs no slash after the `@` that stands for its top. */
function fromTop(path: string): string {
  return path.replace(/^@[/\\]?/, '@/');
}

/** VitePress' `<<< path#region{1,3 language} [title]`. */
function snippet(path = '', part?: string, options = '', title?: string): Directive {
  const [, marked = '', language] = /^([\d\s,-]*)([^\s:]+)?/.exec(options) ?? [];
  const lines = marked.replace(/\s/g, '');
  const info = [
    language ?? (extensionOf(path) || 'text'),
    lines && `{${lines}}`,
    `[${title ?? lastSegment(path)}]`,
  ];
  return { path: fromTop(path), part, info: info.filter(Boolean).join(' ').replaceAll('`', '') };
}

const READERS: Reader[] = [
  [/^\{\{[<%]\s*(?:include|readfile)\s+(?:\w+=)?["`]([^"`]+)["`][^{}]*[>%]\}\}$/i, (path = '') => ({ path })],
  [/^-+8<-+ +["']([^"':]+)(?::([^"']*))?["']$/, (path = '', part) => ({ path, part, worksInCode: true })],
  [
    /^\{\{#(?:include|rustdoc_include|playground) +([^\s:}]+)(?::([^\s}]*))?[^}]*\}\}$/,
    (path = '', part) => ({ path, part, worksInCode: true }),
  ],
  [/^\{%-? *include(?:[-_]markdown|_relative)? +["']?([^\s"']+)["']? *-?%\}$/, (path = '') => ({ path })],
  [
    /^<!--\s*@include:\s*([^\s#{][^#{]*?)(?:#([^\s{]+))?(?:\{(\d*,\d*)\})?\s*-->$/,
    (path = '', part, lines) => ({
      path: fromTop(path),
      part,
      lines: lines?.replace(',', ':'),
      dropsHeading: true,
      worksInCode: true,
    }),
  ],
  [/^<<< *([@.][^#{[]*?|\w[^\s#{[]*[./]\w+)(?:#([\w.-]+))?(?: *\{([^{}]*)\})?(?: *\[(.+)\])?$/, snippet],
  [
    /^@\[code(?:\{(\d*)(-?)(\d*)\})?(?: ([^\]]*))?\]\(([^()]+)\)$/,
    (first = '', dash, last = '', info, path = '') => ({
      path,
      lines: `${first}:${dash ? last : first}`,
      info: info ?? extensionOf(path),
    }),
  ],
  [
    /^!\[\[([^[\]|#]+)(?:#([^[\]|]+))?(?:\|[^[\]]*)?\]\]$/,
    (path = '', part) => ({ path: path.trim(), part: part?.split('#').at(-1), isWikilink: true }),
  ],
];

const LONGEST = 1000;
const MDX_PARTIAL = /^import +(\w+) +from +["']([^"'\n]+\.mdx?)["']/gm;

/** Reads the lines of one text. In MDX, a line may place a page that the text imports. */
export function directiveReader(markdown: string): (line: string) => Directive | undefined {
  const partials = new Map([...markdown.matchAll(MDX_PARTIAL)].map(([, name, path]) => [name, path]));
  return (line) => {
    if (line.length > LONGEST || !/^[{<!@-]/.test(line)) return undefined;
    for (const [pattern, read] of READERS) {
      const match = pattern.exec(line);
      if (match) return read(...match.slice(1));
    }
    const path = partials.get(/^<(\w+)(?: [^<>]*)?\/>$/.exec(line)?.[1]);
    return path === undefined ? undefined : { path };
  };
}

/** Follows a text line by line, and says of each whether it belongs to a fenced block of code. */
export function fenceTracker(): (line: string) => boolean {
  let open = '';
  return (line) => {
    const [, fence = '', rest = ''] = /^[\s>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}|~{3,})(.*)$/.exec(line) ?? [];
    if (open === '') return (open = rest.includes('`') ? '' : fence) !== '';
    if (fence.startsWith(open) && rest.trim() === '') open = '';
    return true;
  };
}
