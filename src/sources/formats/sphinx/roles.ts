import { lastSegment } from '../../paths';
import { splitTitle } from '../../rst/inline';
import { fileAddress, shortLink } from './links';
import type { Page } from './page';
import { nameKey } from './places';
import type { Place } from './project';
import {
  addressOf,
  documentPlace,
  findAny,
  findLabel,
  findObject,
  findOption,
  findPlace,
} from './references';
import { code, escaped, link, oneLine, strong } from './writing/text';

type Role = (text: string, page: Page) => string;

const OBJECT_ROLE =
  /^(?:(?:py|c|cpp|js|rst):\w+|func|meth|class|mod|attr|data|exc|obj|const|type|deco|member|macro|struct|enum|var)$/;

/** One table from groups of names that are parted by spaces. */
export function byName<T>(groups: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(groups).flatMap(([names, value]) =>
      names.split(' ').map((name) => [name, value] as const),
    ),
  );
}

function tagged(tag: string): Role {
  return (text) => `<${tag}>${escaped(text)}</${tag}>`;
}

function linked(page: Page, markdown: string, place: Place | undefined): string {
  return place ? link(markdown, addressOf(page, place)) : markdown;
}

/** A reference that shows the title of what it finds. */
function titled(find: (page: Page, target: string) => Place | undefined, isNumbered = false): Role {
  return (text, page) => {
    const { title, target } = splitTitle(text);
    const place = find(page, target);
    if (!place) page.unresolved.add(target);
    const number = isNumbered ? place?.number : undefined;
    const filled = isNumbered
      ? title?.replace(/ ?(?:%s|\{number\})/g, (slot) =>
          number ? slot.replace(/\S+/, number.replace(/\D/g, '')) : '',
        )
      : title;
    const shown = filled && escaped(filled).replace('\\{name}', () => place?.title ?? '');
    return linked(page, shown || (number ?? place?.title ?? escaped(target)), place);
  };
}

/** A reference that shows the name as it is written. */
function named(find: (page: Page, target: string) => Place | undefined, show = code): Role {
  return (text, page) => {
    const { title, target } =
      /\S</.test(text) && !/\s/.test(text) && show === code
        ? { title: undefined, target: text }
        : splitTitle(text);
    const name = target.replace(/^!?~?/, '');
    const short = /^!?~/.test(target)
      ? name.split(/\.|::/).at(-1)
      : name.replace(/^\.(?=\w)/, find === findObject ? '' : '.');
    return linked(page, show(title ?? short ?? ''), target.startsWith('!') ? undefined : find(page, name));
  };
}

const anyRole: Role = (text, page) => {
  const isProse = findAny(page, splitTitle(text).target)?.title !== undefined;
  return (isProse ? titled(findAny) : named(findAny))(text, page);
};

const download: Role = (text, page) => {
  const { title, target } = splitTitle(text);
  return link(title ? escaped(title) : code(lastSegment(target)), fileAddress(page, target));
};

const abbreviation: Role = (text) => {
  const start = text.endsWith(')') ? text.indexOf('(') : -1;
  if (start < 1) return escaped(text);
  const title = text.slice(start + 1, -1).replace(/["&<>|]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<abbr title="${title}">${escaped(text.slice(0, start).trim())}</abbr>`;
};

const citation: Role = (text, page) =>
  `\\[${text
    .split(',')
    .map((key) => linked(page, escaped(key.trim()), findPlace(page, `cite:${nameKey(key)}`)))
    .join(', ')}\\]`;

const ROLES = byName<Role>({
  'ref prf:ref': titled(findLabel),
  'numref eq': titled(findLabel, true),
  doc: titled(documentPlace),
  any: anyRole,
  term: named((page, name) => findPlace(page, `term:${nameKey(name)}`), escaped),
  'option cmdoption': named(findOption),
  'envvar confval keyword token': named((page, name) => findPlace(page, `any:${name}`)),
  download,
  'abbr abbreviation': abbreviation,
  'code literal command program makevar regexp mimetype mailheader manpage newsgroup': code,
  'file samp': (text) => code(text.replace(/\{([^{}]*)\}/g, '$1')),
  'emphasis dfn title-reference title t': (text) => `*${escaped(text.trim())}*`,
  strong: (text) => strong(escaped(text)),
  'guilabel menuselection': (text) =>
    strong(escaped(text.replaceAll('-->', '→').replace(/&(&|(?=\w))/g, '$1'))),
  kbd: tagged('kbd'),
  'sub subscript': tagged('sub'),
  'sup superscript': tagged('sup'),
  'del delete strike': tagged('del'),
  'u underline': tagged('u'),
  'math m': (text) => `$${code(text)}$`,
  'raw raw-html': (text) => text,
  index: (text) => escaped(splitTitle(text).title ?? text),
  'sub-ref': (text, page) => escaped(page.substitutions.get(text) ?? text),
  'cite cite:p cite:t cite:ps cite:ts footcite footcite:p footcite:t': citation,
  'octicon fa fas fab far fa-solid fa-brands fa-regular icon raw-latex': () => '',
});

/** The roles whose backslashes are part of their text. */
export function isVerbatim(name: string | undefined, page: Page): boolean {
  const base = page.roles.get(name ?? '') ?? name ?? page.defaultRole ?? '';
  return /^(?:math|m|code|raw.*|regexp)$/.test(base);
}

function badge(name: string, text: string, page: Page): string {
  const { title, target } = splitTitle(text);
  if (name.includes('-link')) return link(escaped(title ?? target), target);
  return name.includes('-ref') ? anyRole(text, page) : `<span class="badge">${escaped(text)}</span>`;
}

/** A role that is not known keeps its text, and is a link if the project describes something of that name. */
function unknownRole(name: string, text: string, page: Page): string {
  const { title, target } = splitTitle(text);
  if (/^https?:\/\//.test(target)) return link(escaped(title ?? target), target);
  const place = findPlace(page, `${name}:${target.replace(/^~/, '')}`, `any:${target}`);
  const isCode =
    !title &&
    (place !== undefined || name.includes(':') || (!/\s/.test(target) && /^~|\w[_.(]./.test(target)));
  return named(() => place, isCode ? code : escaped)(text, page);
}

export function writeRole(written: string | undefined, content: string, page: Page): string {
  const given = (written ?? page.defaultRole ?? 'title').toLowerCase();
  const name = (page.roles.get(given) ?? given)
    .replace(/^(?:std|math):/, '')
    .replace(/-reference$(?<!title-reference)/, '');
  const text = oneLine(content);
  const { title, target } = splitTitle(text);
  if (text.trim() === '' || name.startsWith('material-')) return '';
  if (/^external[:+]/.test(name))
    return named(() => undefined, /:(?:ref|doc|term)$/.test(name) ? escaped : code)(text, page);
  if (name.startsWith('bdg')) return badge(name, text, page);
  return (
    shortLink(page, name, target, title && escaped(title)) ??
    ROLES.get(name)?.(text, page) ??
    (OBJECT_ROLE.test(name) ? objectRole(name, text, page) : unknownRole(name, text, page))
  );
}

function objectRole(name: string, text: string, page: Page): string {
  const isCalled = /(?:^|:)(?:func|meth)$/.test(name) && !/[)>]$/.test(text);
  return named(findObject)(isCalled ? `${text}()` : text, page);
}
