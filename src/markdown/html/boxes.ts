import { escapeHtml } from './escape';

/** The HTML around a title and a body: `open`, the title, `afterTitle`, the body, `close`. */
export interface Box {
  open: string;
  afterTitle: string;
  close: string;
}

const CALLOUT_NAMES = {
  note: 'note info information notice abstract summary tldr todo seealso pageinfo callout admonition aside',
  tip: 'tip hint success check done',
  important: 'important question help faq',
  warning: 'warning warn caution attention alert',
  danger: 'danger error failure fail missing bug',
  example: 'example',
  quote: 'quote cite details',
};

const KIND_OF = new Map(
  Object.entries(CALLOUT_NAMES).flatMap(([kind, names]) =>
    names.split(' ').map((name) => [name, kind] as const),
  ),
);

export const BOX_CLASSES = [
  ...['callout', 'callout-title', 'tabs', 'tab', 'tab-label'],
  ...Object.keys(CALLOUT_NAMES).map((kind) => `callout-${kind}`),
];

export function isCalloutName(name: string): boolean {
  return KIND_OF.has(name.toLowerCase());
}

export function defaultTitle(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).toLowerCase().replaceAll('-', ' ');
}

export function calloutClasses(name: string): string {
  return `callout callout-${KIND_OF.get(name.toLowerCase()) ?? 'note'}`;
}

export function calloutBox(name: string, fold?: 'open' | 'closed'): Box {
  const classes = calloutClasses(name);
  if (!fold)
    return {
      open: `<div class="${classes}"><p class="callout-title">`,
      afterTitle: '</p>\n',
      close: '</div>\n',
    };
  return {
    open: `<details class="${classes}"${fold === 'open' ? ' open' : ''}><summary class="callout-title">`,
    afterTitle: '</summary>\n',
    close: '</details>\n',
  };
}

export const TABS: Box = { open: '<div class="tabs">', afterTitle: '\n', close: '</div>\n' };
export const TAB: Box = {
  open: '<section class="tab"><p class="tab-label">',
  afterTitle: '</p>\n',
  close: '</section>\n',
};
export const CAPTION: Box = { open: '<div class="caption">', afterTitle: '\n', close: '</div>\n' };
export const PLAIN: Box = { open: '<div>', afterTitle: '\n', close: '</div>\n' };

export function openBox(box: Box, title = ''): string {
  return box.open + escapeHtml(title) + box.afterTitle;
}

export function badge(text: string): string {
  return `<span class="badge">${escapeHtml(text)}</span>`;
}

/** Stands where a site generator would paste another file. An import turns the path into an address. */
export function includeNotice(path: string): string {
  const name = escapeHtml(path);
  const shown = /^(?:\/ui\/|\/api\/|https?:)/.test(path)
    ? `<a href="${name}">${name.slice(name.lastIndexOf('/') + 1)}</a>`
    : `<code>${name}</code>`;
  return `<span class="placeholder">Includes ${shown}</span>`;
}
