import { renderMarkdown, type TagPart } from '../../../markdown';
import { isPage } from '../../paths';
import { Outside } from '../../settings/script';
import { asList, asRecord, asText } from '../../values';

/** Gives the value of an expression. */
export type Read = (expression: string) => unknown;

const DIRECTIVE = /\s(?:(?::|v-bind:)([\w-]+)|(?:v-|@|#)[\w:.-]+)(?:=("[^"]*"|'[^']*'))?|"[^"]*"|'[^']*'/g;
const MEDIA = /\.(?:png|jpe?g|gif|svg|webp|avif|mp[34]|webm|pdf)$/i;
const UNSEEN = /^(?:key|class|style)$/;

export function escapeText(text: string): string {
  return text.replace(/[&<>"*`[\]{|$]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** The path that an import of a picture, a page or another file names. */
function importedPath(value: unknown): string | undefined {
  const path =
    value instanceof Outside && !value.args && value.name === 'default'
      ? value.module?.replace(/\?.*/s, '')
      : undefined;
  return path && /^(?:\.\.?|@)?\//.test(path) && (isPage(path) || MEDIA.test(path)) ? path : undefined;
}

/** Undefined for what is unknown, or is no text. */
export function textOf(value: unknown): string | undefined {
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? importedPath(value) : `${value as string | number | boolean}`;
}

/** The names that the hub knows these components by. */
const USUAL_NAMES = new Map([
  ['code-group', 'CodeGroup'],
  ['code-block', 'CodeGroupItem'],
  ['code-group-item', 'CodeGroupItem'],
  ['router-link', 'RouterLink'],
  ['badge', 'Badge'],
  ['VPBadge', 'Badge'],
]);

/** A tag without Vue's directives, and with the bound attributes whose values are known. */
export function plainTag(source: string, read: Read): string {
  const named = source.replace(/(?<=^<\/?)[\w-]+/, (name) => USUAL_NAMES.get(name) ?? name);
  return named.replace(DIRECTIVE, (written, name?: string, quoted?: string) => {
    if (/^["']/.test(written)) return written;
    const text = name && quoted && !UNSEEN.test(name) ? textOf(read(quoted.slice(1, -1))) : undefined;
    return text ? ` ${name}="${text.replaceAll('"', '&quot;').replace(/\s+/g, ' ')}"` : '';
  });
}

function people(members: unknown): string {
  const lines = asList(members).flatMap((member) => {
    const { name, title, org, desc } = asRecord(member);
    const about = [title, org, desc].flatMap((words) => asText(words) ?? []).join(', ');
    return asText(name)
      ? `- **${escapeText(asText(name) ?? '')}**${about && `: ${about.replace(/\s+/g, ' ')}`}`
      : [];
  });
  return lines.length > 0 ? `\n${lines.join('\n')}\n` : '';
}

/** `<Chart>` or `<svg-image>`. */
export function isVueComponent(name: string): boolean {
  return /^[A-Z]|-/.test(name);
}

/** What stands for a component with no content; undefined if only a build can tell. */
export function emptyComponent({ tag }: TagPart, plain: string, read: Read): string | undefined {
  const imported = /^\w+$/.test(tag.name) ? importedPath(read(tag.name)) : undefined;
  if (imported && isPage(imported)) return `<!--@include: ${imported} -->`;
  if (tag.name === 'VPTeamMembers')
    return people(read(tag.attributes.get(':members') || 'members')) || undefined;
  if (/^(?:OutboundLink|Toc)$|Icon|^icon-/.test(tag.name)) return '';
  // The hub knows many components, and shows the titles and links of others.
  const { html } = renderMarkdown(plain, { collectionUrl: '', slug: '' });
  if (/<(?:img|hr|br)\b|(?:^|>)\s*[^\s<]/.test(html)) return plain;
  const picture = [...plain.matchAll(/="([^"<>]+)"/g)].find(([, value = '']) => MEDIA.test(value))?.[1];
  return picture && `![](<${picture}>)`;
}
