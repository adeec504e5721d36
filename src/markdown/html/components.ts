import type { Tag } from '../syntax/tag';
import { badge, calloutBox, defaultTitle, includeNotice, isCalloutName, TAB, TABS } from './boxes';
import {
  type Argument,
  boxed,
  type Component,
  type Components,
  link,
  paragraph,
  type Rendering,
  type Use,
} from './component';
import { escapeHtml } from './escape';
import { card, iconSign, MDX_COMPONENTS, titled } from './mdx-components';

const MOST_TABS = 100;
const PICTURE = /\.(?:png|jpe?g|gif|svg|webp|avif)(?:$|[?#])/i;

/** The classes by which a site shows one of two pictures, as the hub's own. */
export function themeClass(classes: string): string {
  if (/(?:^| )dark:(?:sl-)?hidden(?: |$)/.test(classes)) return ' class="only-light"';
  const isDark = /(?:^| )hidden(?: |$)/.test(classes) && /(?:^| )dark:(?:block|inline|flex)/.test(classes);
  return isDark || classes.includes('light:sl-hidden') ? ' class="only-dark"' : '';
}

function image(argument: Argument): string {
  const attributes = ['src', 'alt', 'width', 'height'].filter((name) => argument(name));
  return `<img${themeClass(argument('classname', 'class'))}${attributes.map((name) => ` ${name}="${escapeHtml(argument(name))}"`).join('')}>`;
}

function video(site: string, address: string): Component {
  return (argument) => [link(address + argument('id', '0'), argument('title') || `Watch on ${site}`)];
}

function versionNote(words: string, kind: string): Component {
  return (argument, paired) => {
    const text = `${words} ${argument('version', '0')}`;
    return paired ? boxed(calloutBox(kind), text) : [badge(text)];
  };
}

const figure: Component = (argument) => {
  const caption = escapeHtml(
    [argument('title'), argument('caption'), argument('attr')].filter(Boolean).join(' '),
  );
  return [
    `<figure>${argument('src') && image(argument)}`,
    `${caption && `<figcaption>${caption}</figcaption>`}</figure>`,
  ];
};

const folded: Component = (argument, _paired, use) => {
  const title = argument('summary', 'title', 'label', '0');
  const box = calloutBox('details', use.has('defaultopen') || use.has('open') ? 'open' : 'closed');
  const [open, close] = titled(box, use.inline(title || 'Details'), use.anchor(title));
  return [open + paragraph(use.inline(argument('description')), 'caption'), close];
};

const tab: Component = (argument, _paired, use) => {
  const values = use.outer('values');
  const listed = (Array.isArray(values) ? values.slice(0, MOST_TABS) : []) as (Record<
    string,
    unknown
  > | null)[];
  const label = listed.find((entry) => entry?.value === argument('value'))?.label;
  const title =
    argument('label', 'title', 'name', 'header', 'tabname') || (typeof label === 'string' && label);
  return titled(TAB, use.inline(title || argument('value', '0') || 'Tab'), use.anchor(argument('title')));
};

const post: Component = (argument) => [
  link(`https://x.com/${argument('user') || 'i'}/status/${argument('id', '0')}`, 'Post on X'),
];

const KNOWN: Components = {
  'tabs tabpane codegroup requestexample responseexample': () => boxed(TABS),
  'tab tabitem codegroupitem': tab,
  'details expand expandable accordion collapse': folded,
  figure,
  'img image picture': (argument) => [argument('src') && image(argument)],
  badge: (argument) => [`<span class="badge">${escapeHtml(argument('text', '0'))}`, '</span>'],
  'highlight hl': (_argument, paired) => (paired ? ['<code>', '</code>'] : ['']),
  'ref relref': (argument) => [link(argument('path', '0'), argument('path', '0'))],
  'include readfile': (argument) => [includeNotice(argument('file', 'path', '0'))],
  'newin versionadded': versionNote('New in', 'tip'),
  deprecatedin: versionNote('Deprecated in', 'warning'),
  youtube: video('YouTube', 'https://www.youtube.com/watch?v='),
  vimeo: video('Vimeo', 'https://vimeo.com/'),
  instagram: video('Instagram', 'https://www.instagram.com/p/'),
  'x tweet twitter': post,
  gist: (argument) => [link(`https://gist.github.com/${argument('0')}/${argument('1')}`, 'Gist on GitHub')],
  comment: () => ['<noscript>', '</noscript>'],
};

function byName(components: Components): Map<string, Component> {
  return new Map(
    Object.entries(components).flatMap(([names, component]) =>
      names.split(' ').map((name) => [name, component] as const),
    ),
  );
}

const SHORTCODES = byName(KNOWN);
const COMPONENTS = byName({ ...KNOWN, ...MDX_COMPONENTS });

function callout(name: string, argument: Argument, paired: boolean, use: Use): Rendering {
  const first = argument('0');
  const kind = [argument('type', 'color', 'style', 'variant'), first].find(isCalloutName) ?? name;
  const shownName = /^(?:callout|admonition|aside|notice|pageinfo)$/.test(kind) ? 'note' : kind;
  const title =
    argument('title') || (kind === first ? argument('1') : paired && first) || defaultTitle(shownName);
  const [open, close] = titled(calloutBox(kind), use.inline(title));
  return [open + (paired ? '' : escapeHtml(argument('text', '0'))), close];
}

/** A shortcode that only the original site could fill in is named, so the reader knows of the gap. */
function placeholder(tag: Tag): string {
  const words = [defaultTitle(tag.name.replaceAll('_', '-')), [...tag.attributes.values()].join(', ')];
  return `<span class="placeholder">${escapeHtml(words.filter(Boolean).join(': '))}</span>`;
}

/** A component that is not known keeps the text that it holds, and the arguments that are usually shown. */
const unknown: Component = (argument, paired, use) => {
  const href = argument('href', 'to', 'link', 'url');
  const title = argument('title', 'label', 'text', 'heading');
  const description = argument('description', 'subtitle', 'caption');
  if (use.isBlock && (href || description) && (title || argument('name'))) return card(argument, paired, use);
  if (href) return paired ? [`<a href="${escapeHtml(href)}">`, '</a>'] : [link(href, title || href)];
  if (PICTURE.test(argument('src')))
    return argument('caption') ? figure(argument, paired, use) : [image(argument)];
  if (argument('src') && !paired) return [link(argument('src'), title || argument('src'))];
  const name = use.inline(title || (paired && use.isBlock ? argument('name') : ''));
  const words = [name && (paired ? `<strong>${name}</strong>` : name), use.inline(description)].filter(
    Boolean,
  );
  if (use.isBlock) return [words.map((html) => paragraph(html)).join('')];
  return [words.join(' ') + (paired && words.length > 0 ? ' ' : '')];
};

const unknownShortcode = (tag: Tag, argument: Argument, paired: boolean): Rendering => {
  const href = argument('href', 'to');
  const title = argument('title', 'label', 'text');
  if (href) return paired ? [`<a href="${escapeHtml(href)}">`, '</a>'] : [link(href, title || href)];
  if (paired) return [title && `<strong>${escapeHtml(title)}</strong> `];
  return [title ? escapeHtml(title) : placeholder(tag)];
};

function plainName(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

export function isKnownComponent(name: string): boolean {
  return COMPONENTS.has(plainName(name)) || isCalloutName(plainName(name));
}

export function renderComponent(
  tag: Tag,
  paired: boolean,
  decode: (value: string) => string,
  use: Use,
): Rendering {
  const name = plainName(tag.name);
  const argument: Argument = (...names) =>
    decode(names.map((key) => tag.attributes.get(key)).find(Boolean) ?? '');
  const known = (tag.shortcode ? SHORTCODES : COMPONENTS).get(name);
  if (known) return known(argument, paired, use);
  // Icon sets name their components `<Check />` and `<Info />` too.
  const isIcon = !tag.shortcode && !paired && !argument('text', 'title');
  if (isCalloutName(name)) return isIcon ? [iconSign(name)] : callout(name, argument, paired, use);
  return tag.shortcode ? unknownShortcode(tag, argument, paired) : unknown(argument, paired, use);
}
