import { type Liquid, type Template, Tokenizer, TypeGuards } from 'liquidjs';

const DEFINITION = /^[ \t]*(\[[^\]\n]+\]):[ \t].*\n?/gm;

function parses(liquid: Liquid, text: string): boolean {
  try {
    return liquid.parse(text).length > 0;
  } catch {
    return false;
  }
}

/** Ruby's Liquid forgives braces inside a tag, and any nonsense between two pairs of them. */
export function parseLax(liquid: Liquid, template: string): Template[] {
  try {
    return liquid.parse(template);
  } catch {
    const pieces: string[] = [];
    let copied = 0;
    for (const token of new Tokenizer(template).readTopLevelTokens()) {
      const text = token.getText();
      const mended = TypeGuards.isOutputToken(token)
        ? parses(liquid, text)
          ? text
          : `{% raw %}${text}{% endraw %}`
        : TypeGuards.isTagToken(token) && /^(?:if|elsif|unless|case|when|for|assign)$/.test(token.name)
          ? text.replace(/\{\{([^{}]*)\}\}/g, '$1')
          : text;
      pieces.push(template.slice(copied, token.begin), mended);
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
