/** How one site generator names headings. */
interface Rule {
  id(text: string): string;
  /** The id of a heading that so many before it have wanted. */
  repeat?(id: string, count: number): string;
}

const dashed = (text: string, others: RegExp): string =>
  text.replace(others, '-').replace(/^-+|(?<!-)-+$/g, '');
const unaccented = (text: string): string => text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
const ascii = (text: string): string => text.normalize('NFKD').replace(/[^ -~]/g, '');

/** Each is given the heading in lower case. */
const RULES: Record<string, Rule> = {
  'GitHub, Docusaurus and Starlight': {
    id: (text) => text.replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '').replaceAll(' ', '-'),
  },
  VitePress: {
    id: (text) =>
      dashed(unaccented(text), /[\s~`!@#$%^&*()\-_+=[\]{}|\\;:"'“”‘’<>,.?/]+/g).replace(/^\d/, '_$&'),
  },
  kramdown: { id: (text) => text.replace(/^[^a-z]+|[^a-z\d -]/g, '').replaceAll(' ', '-') },
  MkDocs: {
    id: (text) =>
      ascii(text)
        .replace(/[^\w -]/g, '')
        .trim()
        .replace(/[ -]+/g, '-'),
    repeat: (id, count) => `${id}_${count}`,
  },
  Sphinx: { id: (text) => dashed(ascii(text), /[^a-z\d]+/g).replace(/^[\d-]+/, '') },
  Mintlify: {
    id: (text) => dashed(text.replaceAll("'", '’').replace(/[()`*"]/g, ''), /[\s.-]+/g),
    repeat: (id, count) => `${id}-${count + 1}`,
  },
  GitBook: {
    id: (text) =>
      dashed(unaccented(text).replaceAll('&', ' and ').replace(/['’]/g, ''), /[^\p{L}\p{N}_.]+/gu)
        .replace(/\.$/, '')
        .replace(/^\d/, 'id-$&'),
  },
  'Wiki.js': {
    id: (text) => (/^\d/.test(text) ? `h-${dashed(text.replace(/[^\p{L}\p{N}_~ -]/gu, ''), /[ -]+/g)}` : ''),
  },
};

/** Every rule makes the same id of such a heading. */
const PLAIN = /^[a-z][a-z\d]*(?:[ -][a-z\d]+)*$/;

/** Follows a page's headings in order, and gives the ids that each would have on other sites. */
export function aliasReader(): (text: string) => string[] {
  const rules = Object.entries(RULES).map(([name, rule]) => ({
    name,
    rule,
    counts: new Map<string, number>(),
  }));
  let unnamedInSphinx = 0;
  return (written) => {
    const text = written.normalize('NFC');
    const lower = text.toLowerCase();
    const plain = PLAIN.test(lower) && lower.replaceAll(' ', '-');
    // The reader tries a link in lower case too, so a capital at the start needs no alias.
    const aliases = /\s|^\p{Lu}\p{Ll}*$/u.test(text) ? [] : [text];
    for (const { name, rule, counts } of rules) {
      const id = plain || rule.id(lower);
      // MkDocs numbers the headings that have no ASCII in them as it does repeats.
      const count = counts.get(id) ?? (id === '' && name === 'MkDocs' ? 1 : 0);
      counts.set(id, count + 1);
      if (name === 'Sphinx' && (count > 0 || !id)) {
        unnamedInSphinx += 1;
        if (id) aliases.push(`id${unnamedInSphinx}`);
      } else if (count === 0) aliases.push(id);
      else if (id || name === 'MkDocs') aliases.push(rule.repeat?.(id, count) ?? `${id}-${count}`);
    }
    return aliases.filter(Boolean);
  };
}
