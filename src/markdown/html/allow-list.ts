import { BOX_CLASSES } from './boxes';

export const BLOCK_TAGS = new Set(
  `blockquote caption dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre section summary
   table tbody tfoot thead tr ul`.split(/\s+/),
);

export const ALLOWED_TAGS = new Set([
  // The sanitiser searches the list from its start for every tag.
  ...'p a code li td strong span tr ul'.split(' '),
  ...BLOCK_TAGS,
  ...`a abbr audio b bdi bdo br cite code col colgroup del dfn em i img input ins kbd mark picture q rp rt ruby s
      samp small source span strike strong sub sup td th time tt u var video wbr`.split(/\s+/),
]);

/** Dropped with all that they hold. Any other unknown tag is dropped and its text kept. */
export const HIDDEN_TAGS = [
  'script',
  'style',
  'textarea',
  'select',
  'svg',
  'noscript',
  'head',
  'title',
  'xmp',
  'annotation',
  'annotation-xml',
];

const CELL = ['colspan', 'rowspan', 'scope'];

export const ALLOWED_ATTRIBUTES = {
  '*': ['id', 'title', 'lang', 'dir', 'align'],
  a: ['href', 'aria-label'],
  audio: ['src', 'controls'],
  code: ['data-lines'],
  col: ['span'],
  details: ['open'],
  img: ['src', 'alt', 'width', 'height'],
  input: ['type', 'checked', 'disabled', 'aria-label'],
  li: ['value'],
  ol: ['start', 'reversed', 'type'],
  source: ['src', 'type'],
  td: CELL,
  th: CELL,
  time: ['datetime'],
  video: ['src', 'controls', 'width', 'height'],
};

const COMPONENT_CLASSES = ['page-card', 'page-cards', 'steps', 'step', 'api-field', 'file-tree'];

/** Only what prose.css styles, so that a page cannot dress as the application around it. */
export const ALLOWED_CLASSES = {
  '*': [...BOX_CLASSES, 'badge', 'caption', 'placeholder', 'no-toc'],
  a: ['footnote-backref'],
  code: ['language-*'],
  div: ['cards', 'result', 'variant', 'only-light', 'only-dark', ...COMPONENT_CLASSES],
  figure: ['code', 'frame'],
  img: ['only-light', 'only-dark'],
  li: ['task'],
  p: ['page-card-title', 'step-title', 'api-field-head'],
  pre: ['mermaid'],
  section: ['footnotes'],
  span: ['tml-eqn'],
  ul: ['links-list', 'grid-list'],
  sup: ['footnote-ref'],
};

export const ALLOWED_SCHEMES = ['http', 'https', 'mailto', 'tel', 'ftp', 'irc', 'ircs', 'xmpp', 'sms'];
