import { Parser } from 'htmlparser2';

/** Marks that a reader should never see outside code. They are those of the sources, whatever the hub makes of them. */
const MARKS: Record<string, RegExp> = {
  container:
    /^\s*:{3,}|\s:{3,}\s*$|^\s*(?:!!!|\?\?\?\+?) \w|\[!(?:note|tip|warning|important|caution|info)\]/im,
  template: /\{%-?\s*\w|\{\{[<%]|\{\{-?\s*[$#\w][^{}]*\}\}/,
  attributes: /\{:{1,2}\s*[.#\w/][^{}]*\}|\{\s*[.#][\w-]+[^{}]*\}|\{\s*\w+=[^{}]*\}|\{\/\*/,
  directive: /^\s*\.\. +(?:[\w:-]+::|_[^:\n]+:|\|)|^\s*\([\w:./-]+\)=\s*$|^\s*:[a-z][\w-]*:(?: \S|$)/m,
  role: /(?::[a-z][\w:-]*:|\{[a-z][\w:-]*\})[`\uFFFC]|[`\uFFFC]__?(?!\w)/,
  component: /<\/?[A-Z][\w.]*(?:\s+[\w-]+=[^<>]*|\s*\/)>|<\/[A-Za-z][\w.-]*>/,
  script: /^\s*(?:import\s.*\bfrom\s+['"]|export\s+(?:const|default|function)\b)/m,
  markdown:
    /```|\*\*[^\s*][^*\n]*\*\*|\]\([^\s)]+\)|\[\[[^\s[\]][^[\]\n]*\]\]|\|\s*:?-{3,}:?\s*\||^\s*#{2,6} \S/m,
  formula: /\$\$[^$]+\$\$|\\begin\{/,
};
const QUOTING = new Set(['code', 'pre', 'kbd', 'samp', 'math']);
const BLOCK = /^(?:p|li|div|td|th|dt|dd|h\d|br|summary|blockquote|figcaption)$/;

/** The first stray mark of each kind in a page's HTML, with the words around it. */
export function rawSyntax(html: string): { kind: string; text: string }[] {
  let text = '';
  let quoted = 0;
  const parser = new Parser({
    onopentag(name) {
      if (QUOTING.has(name) && quoted++ === 0) text += '\uFFFC';
      if (BLOCK.test(name)) text += '\n';
    },
    onclosetag(name) {
      if (QUOTING.has(name)) quoted -= 1;
    },
    ontext(words) {
      if (quoted === 0) text += words;
    },
  });
  parser.end(html);
  return Object.entries(MARKS).flatMap(([kind, pattern]) => {
    const at = text.search(pattern);
    return at < 0
      ? []
      : {
          kind,
          text: text
            .slice(Math.max(0, at - 20), at + 80)
            .replace(/\s+/g, ' ')
            .trim(),
        };
  });
}
