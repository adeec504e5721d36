import { type ParsedPage, parsePage } from '../../../markdown';

/** Above Markdown it is front matter, and above HTML a comment. */
const HEADER = /^\s*(?:---|<!--)\n((?:\w+:.*\n){1,30})(?:---|-->)(?:\n+|$)/;

export interface WikiPage extends ParsedPage {
  isPublished: boolean;
}

function split(file: string): { fields: Map<string, string>; body: string } {
  const text = file.replace(/\r\n?/g, '\n');
  const [header = '', lines = ''] = HEADER.exec(text) ?? [];
  const pairs = Array.from(
    lines.matchAll(/^(\w+):(.*)$/gm),
    ([, key = '', value = '']) => [key, value.trim()] as const,
  );
  return { fields: new Map(pairs), body: text.slice(header.length) };
}

function isOwn(fields: Map<string, string>): boolean {
  const hasStamp = /^\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}Z$/.test(fields.get('date') ?? '');
  const isEarly = hasStamp && fields.has('tags') && fields.has('description') && fields.size === 5;
  return (
    fields.has('published') && (fields.has('dateCreated') || (hasStamp && fields.has('editor')) || isEarly)
  );
}

export function hasWikiHeader(file: string): boolean {
  return isOwn(split(file).fields);
}

/** Wiki.js writes its values without quotes, so a title with a colon in it is not YAML. */
export function readWikiPage(file: string): WikiPage {
  const { fields, body } = split(file);
  if (!isOwn(fields)) return { ...parsePage(file), isPublished: true };
  const kept = [...fields]
    .filter(([key, value]) => value && key !== 'published' && key !== 'editor')
    .map(([key, value]) => {
      const text = value.replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2');
      return `${key}: ${JSON.stringify(key === 'tags' ? text.split(',').map((tag) => tag.trim()) : text)}\n`;
    });
  return {
    ...parsePage(`---\n${kept.join('')}---\n`),
    body,
    isPublished: !/^(?:false|0)$/i.test(fields.get('published') ?? ''),
  };
}
