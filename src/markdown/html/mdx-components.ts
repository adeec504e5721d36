import { badge, type Box, calloutBox, TAB } from './boxes';
import {
  type Argument,
  type Component,
  type Components,
  division,
  link,
  paragraph,
  type Rendering,
} from './component';
import { escapeHtml } from './escape';

const FIELD_PLACES = ['path', 'query', 'body', 'header', 'cookie'];
/** The icons that carry meaning, as in a table of features. The others are decoration. */
const ICON_SIGNS: [RegExp, string][] = [
  [/(?:^|-)check(?:-|$)/, '✓'],
  [/(?:^|-)(?:close|x|xmark)$/, '✗'],
];

/** A box whose title is HTML already, and may be a link's target. */
export function titled(box: Box, html: string, anchor = ''): Rendering {
  return [`${box.open.slice(0, -1)}${anchor}>${html}${box.afterTitle}`, box.close];
}

export function iconSign(name: string): string {
  return ICON_SIGNS.find(([pattern]) => pattern.test(name))?.[1] ?? '';
}

function badges(list: string): string[] {
  return list.split(', ').filter(Boolean).map(badge);
}

export const card: Component = (argument, paired, use) => {
  const href = argument('href', 'to', 'link', 'url');
  const linked = (html: string): string =>
    href && html ? `<a href="${escapeHtml(href)}">${html}</a>` : html;
  const title = use.inline(argument('title', 'label', 'name', 'heading', 'header', 'text'));
  if (href && paired && !title && !use.isBlock) return [`<a href="${escapeHtml(href)}">`, '</a>'];
  const action = use.inline(argument('cta')) || (title ? '' : escapeHtml(href));
  const picture = argument('img') && `<img src="${escapeHtml(argument('img'))}">`;
  const description = paragraph(use.inline(argument('description', 'subtitle')));
  if (!paired && !title && !action && !description) return [picture];
  const start = picture + paragraph(linked(title), 'page-card-title') + description;
  return [`<div class="page-card">${start}`, `${paragraph(linked(action))}</div>`];
};

const field: Component = (argument, _paired, use) => {
  const name = argument('name', ...FIELD_PLACES);
  const place = FIELD_PLACES.find((one) => argument(one));
  const marks = [
    ...badges(argument('pre')),
    name && `<code>${escapeHtml(name)}</code>`,
    ...[argument('type'), place, argument('default') && `default: ${argument('default')}`]
      .concat(['required', 'deprecated'].filter((flag) => use.has(flag)))
      .map((text) => text && badge(text)),
    ...badges(argument('post')),
  ];
  const anchor = use.anchor(`param ${name.replace(/(?<=[a-z])(?=[A-Z])|[_.]/g, ' ')}`);
  return division('api-field', paragraph(marks.filter(Boolean).join(' '), 'api-field-head', anchor));
};

const update: Component = (argument, _paired, use) => {
  const [label, id] = [use.inline(argument('label', 'title')), argument('id') && use.anchor('')];
  const about = [use.inline(argument('description')), ...badges(argument('tags'))].filter(Boolean);
  return [(label && `<h2${id}>${label}</h2>`) + paragraph(about.join(' '), 'caption')];
};

const frame: Component = (argument, _paired, use) => {
  const caption = use.inline(argument('caption'));
  return [
    `<figure class="frame">${paragraph(use.inline(argument('hint')), 'caption')}`,
    `${caption && `<figcaption>${caption}</figcaption>`}</figure>`,
  ];
};

const tooltip: Component = (argument) => {
  const tip = [argument('headline'), argument('tip', 'content', 'text', 'title')].filter(Boolean).join(': ');
  const more = argument('href') && ` (${link(argument('href'), argument('cta') || argument('href'))})`;
  return [`<abbr title="${escapeHtml(tip)}">`, `</abbr>${more}`];
};

const code: Component = (argument, paired, use) => {
  const title = argument('title', 'filename').replaceAll('"', "'");
  const info = `${argument('lang', 'language') || 'text'} ${title && `title="${title}"`}`;
  if (argument('code')) return [use.code(argument('code'), info)];
  if (!paired) return [''];
  return use.isBlock ? [paragraph(escapeHtml(title), 'caption')] : ['<code>', '</code>'];
};

function treeEntry(argument: Argument, mark: string): Rendering {
  const words = [argument('name').replace(/\/$/, '') + mark, argument('comment')].filter(Boolean);
  return [`<ul><li>${escapeHtml(words.join(' '))}`, '</li></ul>'];
}

/** Those of Mintlify, Starlight and Docusaurus, whose names other MDX sites have taken over. */
export const MDX_COMPONENTS: Components = {
  'card linkcard tile': card,
  'cardgroup cardgrid cards columns tiles': () => division('page-cards'),
  column: () => ['<div>', '</div>'],
  steps: () => division('steps'),
  step: (argument, _paired, use) =>
    division('step', paragraph(use.inline(argument('title')), 'step-title', use.anchor(argument('title')))),
  'paramfield responsefield param': field,
  'filetree tree': (argument, _paired, use) =>
    division('file-tree', paragraph(use.inline(argument('title')), 'caption')),
  'tree.folder filetree.folder': (argument) => treeEntry(argument, '/'),
  'tree.file filetree.file': (argument) => treeEntry(argument, ''),
  update,
  frame,
  tooltip,
  'code codeblock': code,
  view: (argument, _paired, use) => titled(TAB, use.inline(argument('title'))),
  prompt: (argument, _paired, use) =>
    titled(calloutBox('example', 'closed'), use.inline(argument('description', 'title')) || 'Prompt'),
  icon: (argument) => [iconSign(argument('icon', 'name')) || escapeHtml(argument('label'))],
  visibility: (argument) => (argument('for') === 'agents' ? ['<noscript>', '</noscript>'] : ['']),
  'color.item': (argument) => [
    paragraph(`${escapeHtml(argument('name'))} ${argument('value') && badge(argument('value'))}`),
  ],
  'github.repo': (argument) => {
    const name = argument('repo').replace('https://github.com/', '');
    return [paragraph(link(`https://github.com/${name}`, name))];
  },
  'heading anchorheading': (argument, _paired, use) => {
    const name = `h${/[1-6]/.exec(argument('level', 'as'))?.[0] ?? 2}`;
    return [`<${name}${argument('id') && use.anchor('')}>`, `</${name}>`];
  },
};
