import type { Tag } from '../syntax/tags';
import {
  badge,
  type Box,
  calloutBox,
  defaultTitle,
  includeNotice,
  isCalloutName,
  openBox,
  TAB,
  TABS,
} from './boxes';
import { escapeHtml } from './escape';

/** What stands for a component's opening tag, and for its closing one. */
export type Rendering = [open: string, close?: string];

/** The first of the named arguments that has a value. */
type Argument = (...names: string[]) => string;
type Component = (argument: Argument, paired: boolean) => Rendering;

function boxed(box: Box, title = ''): Rendering {
  return [openBox(box, title), box.close];
}

function link(href: string, text: string): string {
  return `<a href="${escapeHtml(href)}">${escapeHtml(text)}</a>`;
}

function image(argument: Argument): string {
  const attributes = ['src', 'alt', 'width', 'height'].filter((name) => argument(name));
  return `<img${attributes.map((name) => ` ${name}="${escapeHtml(argument(name))}"`).join('')}>`;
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
  return [`<figure>${image(argument)}`, `${caption && `<figcaption>${caption}</figcaption>`}</figure>`];
};

const folded: Component = (argument) =>
  boxed(calloutBox('details', 'closed'), argument('summary', 'title', '0') || 'Details');

const post: Component = (argument) => [
  link(`https://x.com/${argument('user') || 'i'}/status/${argument('id', '0')}`, 'Post on X'),
];

/** By name in lower case without dashes; names that mean the same are parted by spaces. */
const KNOWN: Record<string, Component> = {
  'tabs tabpane codegroup': () => boxed(TABS),
  'tab tabitem codegroupitem': (argument) =>
    boxed(TAB, argument('label', 'title', 'name', 'header', 'tabname', 'value', '0') || 'Tab'),
  'details expand accordion collapse': folded,
  figure,
  'img image': (argument) => [argument('src') && image(argument)],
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

const COMPONENTS = new Map(
  Object.entries(KNOWN).flatMap(([names, component]) =>
    names.split(' ').map((name) => [name, component] as const),
  ),
);

function callout(name: string, argument: Argument, paired: boolean): Rendering {
  const first = argument('0');
  const kind = [argument('type', 'color', 'style'), first].find(isCalloutName) ?? name;
  const plainName = /^(?:callout|admonition|aside|notice|pageinfo)$/.test(kind) ? 'note' : kind;
  const title =
    argument('title') || (kind === first ? argument('1') : paired && first) || defaultTitle(plainName);
  const box = calloutBox(kind);
  return [openBox(box, title) + (paired ? '' : escapeHtml(argument('text', '0'))), box.close];
}

/** A shortcode that only the original site could fill in is named, so the reader knows of the gap. */
function placeholder(tag: Tag): string {
  const words = [defaultTitle(tag.name.replaceAll('_', '-')), [...tag.attributes.values()].join(', ')];
  return `<span class="placeholder">${escapeHtml(words.filter(Boolean).join(': '))}</span>`;
}

/** Renders a component or shortcode. One that is not known keeps the text it holds. */
export function renderComponent(tag: Tag, paired: boolean, decode: (value: string) => string): Rendering {
  const name = tag.name.toLowerCase().replace(/[-_]/g, '');
  const argument: Argument = (...names) =>
    decode(names.map((key) => tag.attributes.get(key)).find(Boolean) ?? '');
  const known = COMPONENTS.get(name);
  if (known) return known(argument, paired);
  if (isCalloutName(name)) return callout(name, argument, paired);

  const href = argument('href', 'to');
  const title = argument('title', 'label', 'text');
  if (href) return paired ? [`<a href="${escapeHtml(href)}">`, '</a>'] : [link(href, title || href)];
  if (paired) return [title && `<strong>${escapeHtml(title)}</strong> `];
  return [tag.shortcode ? (title ? escapeHtml(title) : placeholder(tag)) : ''];
}
