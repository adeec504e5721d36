import { badge, type Box, calloutBox, defaultTitle, isCalloutName, openBox, TAB, TABS } from './boxes';
import type { Argument, Rendering } from './component';
import { boxed, division, link, paragraph } from './component';
import { escapeHtml } from './escape';

/** What stands for a tag and for its end tag. The second must not depend on the arguments. */
type TemplateTag = (argument: Argument, name: string) => Rendering;

const callout: TemplateTag = (argument, name) => {
  const kind = [argument('style', 'type'), argument('0')].find(isCalloutName);
  const shown = kind ?? (/^(?:hint|callout|aside)$/.test(name) ? 'note' : name);
  return boxed(calloutBox(shown), argument('title') || defaultTitle(shown));
};

function titledBy(box: Box, fallback: string, ...names: string[]): TemplateTag {
  return (argument) => [openBox(box, argument(...names) || fallback), box.close];
}

/** An address that is often all that the tag holds, since its caption and end tag may be left out. */
function linked(name: string, text: (address: string) => string): TemplateTag {
  return (argument) => [paragraph(link(argument(name, '0'), text(argument(name, '0')))), ''];
}

function endpoint(argument: Argument): string {
  const address = argument('baseurl', 'host') + argument('path');
  return [
    argument('method') && badge(argument('method').toUpperCase()),
    address && `<code>${escapeHtml(address)}</code>`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** GitBook draws these from an OpenAPI file, when it builds the site. */
const fromSpecification: TemplateTag = (argument) => {
  const about = `<span class="placeholder">${escapeHtml(`API reference ${argument('schemas', 'spec')}`.trim())}</span>`;
  return [paragraph(`${endpoint(argument)} ${about}`.trim()), ''];
};

const operation: TemplateTag = (argument, name) =>
  argument('src')
    ? fromSpecification(argument, name)
    : [paragraph(endpoint(argument)) + paragraph(escapeHtml(argument('summary'))), ''];

const field: TemplateTag = (argument) => {
  const name = argument('name', 'status', 'httpcode').replace(/\p{C}/gu, '');
  const marks = [argument('type'), argument('in'), argument('required') === 'true' ? 'required' : ''];
  const head = [
    `<code>${escapeHtml(name)}</code>`,
    ...marks.filter(Boolean).map(badge),
    escapeHtml(argument('description')),
  ];
  return division('field', paragraph(head.join(' ').trim(), 'field-head'));
};

const TAGS: Record<string, TemplateTag> = {
  'hint callout aside note tip warning danger caution important': callout,
  'tabs code-tabs': () => boxed(TABS),
  'tab code-tabs-item': titledBy(TAB, 'Tab', 'title', 'label', '1', '0'),
  code: (argument) =>
    argument('title')
      ? [`<figure class="code"><figcaption>${escapeHtml(argument('title'))}</figcaption>`, '</figure>']
      : ['<figure>', '</figure>'],
  prompt: titledBy(calloutBox('example'), 'Prompt', 'description'),
  'content-ref': () => division('card'),
  stepper: () => division('steps'),
  step: () => division('step'),
  columns: () => division('card-grid'),
  column: () => ['<div>', '</div>'],
  update: (argument) => [
    paragraph([argument('date'), ...argument('tags').split(',')].filter(Boolean).map(badge).join(' ')),
    '',
  ],
  embed: linked('url', String),
  file: linked('src', (address) => address.slice(address.lastIndexOf('/') + 1)),
  'openapi openapi-operation openapi-schemas openapi-webhook': fromSpecification,
  'swagger api-method': operation,
  'swagger-parameter swagger-response api-method-parameter api-method-response-example': field,
  [`updates swagger-description ${['summary', 'description', 'spec', 'request', 'response', 'headers']
    .concat(['path', 'query', 'body', 'form-data'].map((place) => `${place}-parameters`))
    .concat('response-example-description')
    .map((part) => `api-method-${part}`)
    .join(' ')}`]: () => ['', ''],
};

/** The `{% tags %}` of GitBook, and those that Markdoc and Hexo write the same way. */
export const TEMPLATE_TAGS = new Map(
  Object.entries(TAGS).flatMap(([names, tag]) => names.split(' ').map((name) => [name, tag] as const)),
);
