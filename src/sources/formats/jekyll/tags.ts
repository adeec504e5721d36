import { lastSegment, stemOf } from '../../paths';
import { fenced, linkTo, placeholder } from '../../writing';
import type { JekyllConverting } from './facts';

/** Noncharacters, which stand around highlighted code until its text is known. */
const [CODE_START, CODE_END] = ['\uFDD4', '\uFDD5'];
const HIGHLIGHTED = new RegExp(
  `^([ \\t>]*)([^\\n${CODE_START}]*)${CODE_START}([^\\n]*)\\n([^${CODE_START}${CODE_END}]*)${CODE_END}`,
  'gm',
);
const CALLOUT =
  /^(?:note|tip|info|hint|important|warning|warn|caution|danger|alert|callout|admonition|notice|details)$/;

export function callout(kind: string, text: string): string {
  return `\n\n:::${kind}\n${text.trim()}\n:::\n\n`;
}

/** The kind of callout that a tag or an include of this name makes. */
export function calloutKind(name: string): string | undefined {
  const kind = name
    .toLowerCase()
    .split(/[^a-z]+/)
    .findLast((word) => CALLOUT.test(word));
  return kind && (/^(?:alert|callout|admonition|notice)$/.test(kind) ? 'note' : kind);
}

export function finishCode(text: string): string {
  return text
    .replace(HIGHLIGHTED, (_, indent: string, before: string, language: string, code: string) => {
      const lines = code
        .replace(/^[ \t]*\n/, '')
        .trimEnd()
        .split('\n');
      const block = fenced(
        lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n'),
        language,
      );
      return `${before && `${indent}${before}\n\n`}${indent}${block.replaceAll('\n', `\n${indent}`)}\n${indent}`;
    })
    .replace(/[\uFDD4\uFDD5]/g, '');
}

/** What a tag that Liquid itself lacks stands for: Jekyll's own, and those of its plugins. `isPaired`: it has an end tag. */
export function tagText(
  name: string,
  words: string,
  isPaired: boolean,
  path: string,
  { site, files }: JekyllConverting,
): string {
  const bare = words.trim().replace(/^(["'])(.*)\1$/s, '$2');
  const [, opened] = /^end_?(.+)$/.exec(name) ?? [];
  switch (name) {
    case 'highlight':
      return `${CODE_START}${/^[\w+#.-]*/.exec(bare)?.[0] ?? ''}\n`;
    case 'endhighlight':
      return CODE_END;
    case 'link': {
      const wanted = bare.replace(/^\//, '');
      const file = [site.contentRoot, site.facts.collectionsRoot]
        .map((root) => `${root}/${wanted}`.replace(/^\//, ''))
        .find((one) => files.all.has(one));
      const entry = site.facts.entries.find((one) => one.path === file);
      return entry && !entry.isPage ? entry.url : file ? linkTo(path, file) : `/${wanted}`;
    }
    case 'post_url':
      return (
        site.facts.entries.find((entry) => stemOf(lastSegment(entry.path)) === lastSegment(bare))?.url ??
        `/${bare}`
      );
    case 'mermaid':
      return isPaired ? `${CODE_START}mermaid\n` : '';
    case 'endmermaid':
      return CODE_END;
    case 'tabs':
    case 'endtabs':
      return `\n<${opened ? '/' : ''}Tabs>\n`;
    case 'tab':
      return `\n<TabItem label="${(/["']([^"']*)["']/.exec(words)?.[1] ?? bare.replace(/^\S+\s+(?=\S)/, '')).replace(/["<>]/g, '')}">\n\n`;
    case 'endtab':
      return '\n\n</TabItem>\n';
    case 'seo':
    case 'toc':
    case 'feed_meta':
      return '';
  }
  if (calloutKind(opened ?? name) && (isPaired || opened))
    return opened ? '\n:::\n' : `\n:::${calloutKind(name)}\n`;
  if (isPaired || opened) return '';
  files.warn(
    path,
    `The tag "${name}" is a plugin's, which only the site's build can run. A placeholder stands for it.`,
  );
  return placeholder(`${name} ${bare}`.slice(0, 100));
}
