import sanitizeHtml, { type Attributes, type Tag } from 'sanitize-html';
import { checkNesting } from '../limits';
import { resolveLink } from '../links/resolve';
import type { PageBase } from '../types';
import {
  ALLOWED_ATTRIBUTES,
  ALLOWED_CLASSES,
  ALLOWED_SCHEMES,
  ALLOWED_TAGS,
  HIDDEN_TAGS,
} from './allow-list';
import { calloutClasses, isCalloutName } from './boxes';
import { MATHML_ATTRIBUTES, MATHML_CLASSES, MATHML_TAGS } from './mathml-list';

const RASTER_DATA = /^data:image\/(?:png|gif|jpeg|webp|avif)[;,]/i;
/** An address that a site's templates would have filled in. */
const TEMPLATED = /^(?:\{\{|%7B%7B)/;

function anchor(attributes: Attributes, base: PageBase | undefined): Tag {
  const { name, href, ...attribs } = attributes;
  // A `name` would become a property of `document`; an id serves links as well.
  if (name) attribs.id ??= name;
  if (href !== undefined && !TEMPLATED.test(href)) {
    return { tagName: 'a', attribs: { href: base ? resolveLink(href, base) : href, ...attribs } };
  }
  return { tagName: 'a', attribs };
}

function image(tagName: string, attribs: Attributes): Tag {
  const source = attribs.src ?? '';
  if (/^data:/i.test(source.replace(/[\0- ]/g, '')) && !RASTER_DATA.test(source)) delete attribs.src;
  const theme = /#(?:only-|gh-)(light|dark)(?:-mode-only)?$/.exec(source)?.[1];
  if (theme) attribs.class = `only-${theme}`;
  attribs.alt ??= '';
  return { tagName, attribs };
}

function input(tagName: string, { type, checked }: Attributes): Tag {
  if (type !== 'checkbox') return { tagName: 'span', attribs: {} };
  const state: Attributes =
    checked === undefined ? { 'aria-label': 'Not done' } : { checked: '', 'aria-label': 'Done' };
  return { tagName, attribs: { type, disabled: '', ...state } };
}

function aside(_name: string, { class: classes = '', id }: Attributes): Tag {
  const kind = calloutClasses(classes.split(' ').find(isCalloutName) ?? 'note');
  return { tagName: 'div', attribs: { class: kind, ...(id && { id }) } };
}

function player(tagName: string, attribs: Attributes): Tag {
  return { tagName, attribs: { ...attribs, controls: '' } };
}

const FOR_HTML = {
  allowedTags: [...ALLOWED_TAGS],
  allowedAttributes: ALLOWED_ATTRIBUTES,
  allowedClasses: ALLOWED_CLASSES,
};
/** The lists are compiled anew for each page, so only a page with MathML pays for the longer ones. */
const FOR_MATHML = {
  allowedTags: [...ALLOWED_TAGS, ...MATHML_TAGS],
  allowedAttributes: { ...ALLOWED_ATTRIBUTES, ...MATHML_ATTRIBUTES },
  allowedClasses: { ...ALLOWED_CLASSES, ...MATHML_CLASSES },
};

/** The one gate for a page's HTML, ours and the author's alike. Its output is balanced and evenly quoted. */
export function sanitize(html: string, base: PageBase | undefined): string {
  let depth = 0;
  return sanitizeHtml(html, {
    ...(html.includes('<math') ? FOR_MATHML : FOR_HTML),
    allowedSchemes: ALLOWED_SCHEMES,
    allowedSchemesByTag: { img: ['http', 'https', 'data'] },
    nonTextTags: HIDDEN_TAGS,
    selfClosing: ['br', 'col', 'hr', 'img', 'input', 'source', 'wbr'],
    parseStyleAttributes: false,
    transformTags: {
      a: (_name, attributes) => anchor(attributes, base),
      aside,
      img: image,
      input,
      video: player,
      audio: player,
    },
    onOpenTag: () => checkNesting(++depth),
    onCloseTag: () => void depth--,
  });
}
