import { type Liquid, type Template, type Token, Tokenizer, TokenKind } from 'liquidjs';

const TAKES_VALUES = /^\{%-?\s*(?:if|elsif|unless|case|when|for|assign)\b/;
const DEFINITION = /^[ \t]*(\[[^\]\n]+\]):[ \t].*\n?/gm;

function parses(liquid: Liquid, text: string): boolean {
  try {
    return liquid.parse(text).length > 0;
  } catch {
    return false;
  }
}

function mended(liquid: Liquid, token: Token): string {
  const text = token.getText();
  if (token.kind === TokenKind.Output) return parses(liquid, text) ? text : `{% raw %}${text}{% endraw %}`;
  return token.kind === TokenKind.Tag && TAKES_VALUES.test(text)
    ? text.replace(/\{\{([^{}]*)\}\}/g, '$1')
    : text;
}

/** Ruby's Liquid forgives braces inside a tag, and any nonsense between two pairs of them. */
export function parseLax(liquid: Liquid, template: string): Template[] {
  try {
    return liquid.parse(template);
  } catch {
    const pieces: string[] = [];
    let copied = 0;
    for (const token of new Tokenizer(template).readTopLevelTokens()) {
      pieces.push(template.slice(copied, token.begin), mended(liquid, token));
      copied = token.end;
    }
    return liquid.parse(pieces.join('') + template.slice(copied));
  }
}

/** Many sites end each page with an include that defines a link to every other. */
export function withoutIdleDefinitions(markdown: string, written: string): string {
  const labels = new Set(
    markdown
      .replace(DEFINITION, '')
      .toLowerCase()
      .match(/\[[^[\]\n]+\]/g),
  );
  const own = new Set([...written.matchAll(DEFINITION)].map(([, label]) => label));
  return markdown
    .replace(DEFINITION, (line, label: string) =>
      own.has(label) || labels.has(label.toLowerCase()) ? line : '',
    )
    .trimEnd();
}
