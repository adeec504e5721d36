import { isKnownComponent } from '../../markdown';
import { Callable, isFields, isPrimitive, UNKNOWN } from '../settings/script/unknown';
import { fenced } from '../writing';
import { innerHtml } from './inner-html';
import { escapeText, Markup, openingTag, type Props, shown, textOf } from './markup';

const INLINE =
  /^(?:a|abbr|b|br|code|em|i|img|kbd|mark|s|small|span|strong|sub|sup|u|Badge|Icon|Link|Tooltip)$/;
const ONE_LINE = /^(?:p|h[1-6]|li|t[dh]|d[dt]|summary|figcaption)$/;
const CONTROL = /^(?:svg|script|style|button|input|select|textarea)$/;
export const DECORATION = /Icon|Logo|Spacer|Divider|Separator|^(?:Br|Hr|Fa[A-Z]\w+|TOCInline)$/;
const TITLES = ['title', 'label', 'name', 'question', 'text'];
const WORDS = ['description', 'answer', 'content', 'summary'];

function firstOf(record: Props, keys: string[]): unknown {
  return keys.map((key) => record[key]).find(Boolean);
}

function listOf(items: unknown[], depth: number): string[] {
  return items.slice(0, 2_000).flatMap((item) => {
    if (!isFields(item) || depth > 2) return [];
    const line = (keys: string[]): string => shown(firstOf(item, keys))?.replace(/\s+/g, ' ').trim() ?? '';
    const [title, href] = [line(TITLES), textOf(firstOf(item, ['href', 'link', 'url', 'to']))];
    const head =
      title && href
        ? `[${title}](${href.replace(/[\s<>()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)})`
        : title;
    const words = [head, line(WORDS)].filter(Boolean).join(': ');
    const inner = listOf([item.items, item.children].filter(Array.isArray).flat().slice(0, 50), depth + 1);
    return words ? [`- ${words}`, ...inner.map((one) => `  ${one}`)] : inner;
  });
}

/** The entries that a gallery or a menu is given, as a list. */
export function dataList(props: Props): string {
  return Object.values(props)
    .flatMap((value) => (Array.isArray(value) ? listOf(value, 0) : []))
    .join('\n');
}

function codeBlock(props: Props): string | undefined {
  const code = [props.code ?? props.children].flat();
  if (!code.every((part) => typeof part === 'string') || code.length === 0) return undefined;
  const title = textOf(props.title ?? props.filename)?.replace(/["`\n]/g, "'");
  const language = /^[\w+#-]+/.exec(textOf(props.lang ?? props.language) ?? '')?.[0] ?? 'text';
  return fenced(code.join('').replace(/^\n/, '').trimEnd(), language + (title ? ` title="${title}"` : ''));
}

function themedPictures({ sources, ...props }: Props): string | undefined {
  if (!isFields(sources)) return undefined;
  const classes = { light: 'dark:hidden', dark: 'hidden dark:block' };
  return Object.entries(classes)
    .map(([theme, className]) => openingTag('img', { ...props, className, src: sources[theme] }, true))
    .join('');
}

/** The Markdown for an element that is better not left as one. */
export function replacement(name: string, props: Props): string | undefined {
  if (/^(?:Code|CodeBlock|pre)$/.test(name)) return codeBlock(props);
  if (name === 'ThemedImage') return themedPictures(props);
  return CONTROL.test(name) ? undefined : innerHtml(props);
}

/** What a component of the site's own shows, if that can be told. One that the hub knows is left to the hub. */
export function called(name: string, component: unknown, props: Props): string | undefined {
  if (!(component instanceof Callable)) return undefined;
  const isCard = textOf(props.href) && textOf(props.title) && isPrimitive(props.children);
  if (!component.members.isPartial && (isCard || isKnownComponent(name))) return undefined;
  const text = shown(component.call([props]));
  if (component.members.isPartial) return text;
  // Whatever else it does, it must not cost the words that it holds.
  return text?.includes(shown(props.children)?.trim() ?? '') ? text : undefined;
}

/** An element inside a script or an expression. */
export function element(name: string, component: unknown, props: Props): unknown {
  const code = name === 'Code' && props.code === undefined ? undefined : replacement(name, props);
  if (code !== undefined) return new Markup(`\n${code}\n`);
  if (CONTROL.test(name)) return new Markup('');
  const own = called(name, component, props);
  if (own !== undefined) return new Markup(own);
  const inner =
    name === 'code' && typeof props.children === 'string'
      ? escapeText(props.children)
      : shown(props.children);
  // What is left of an empty component that the hub does not know would show nothing.
  const isLost = inner === '' && (name === 'Code' || (component instanceof Callable && !textOf(props.href)));
  if (inner === undefined || (isLost && !DECORATION.test(name))) return UNKNOWN;
  if (name === '' || name.endsWith('Fragment')) return new Markup(inner);
  const [open, close] = [openingTag(name, props, inner === ''), inner === '' ? '' : `</${name}>`];
  if (!inner.includes('\n') && INLINE.test(name)) return new Markup(open + inner + close);
  const isOneLine = inner === '' || (!inner.includes('\n') && ONE_LINE.test(name));
  return new Markup(`\n${isOneLine ? open + inner + close : `${open}\n${inner.trim()}\n${close}`}\n`);
}
