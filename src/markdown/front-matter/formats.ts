import { parse as parseToml, TomlError } from 'smol-toml';
import { parseDocument, visit } from 'yaml';

export class FrontMatterError extends Error {
  /** `line` counts from 1 at the block's first line of data. */
  constructor(
    message: string,
    readonly line = 1,
  ) {
    super(message);
  }
}

export interface Block {
  format: string;
  source: string;
  /** Where `source` and the body start in the text. */
  start: number;
  end: number;
  read: (source: string) => unknown;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

function readYaml(source: string): unknown {
  // Of a repeated key the last counts, as in Jekyll, Hugo and MkDocs.
  const document = parseDocument(source, {
    prettyErrors: false,
    merge: true,
    logLevel: 'silent',
    uniqueKeys: false,
  });
  const [error] = document.errors;
  if (error) throw new FrontMatterError(error.message, lineAt(source.trimEnd(), error.pos[0]));
  visit(document, {
    Scalar(_key, node) {
      // `1.10`, `007` and twenty-digit ids would change if read as numbers.
      if (typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source;
    },
  });
  return document.toJS({ mapAsMap: true }) ?? {};
}

function readToml(source: string): unknown {
  try {
    return parseToml(source, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new FrontMatterError(error.message.replace(/^Invalid TOML document: |\n[^]*/g, ''), error.line);
  }
}

const HEADER_LINE = /^([A-Za-z][\w-]*(?: [A-Za-z]+)?):(?:[ \t]+(.*))?$/;
const PROSE_KEY = /^(?:note|warning|tip|important|caution|example|todo|usage|see also|q|a)$/i;
const USUAL_KEY = /^(?:authors?|date|description|summary|slug|category|status|lang|language|keywords)$/i;

/** MultiMarkdown's header, or null when the lines are more likely prose. */
function readHeader(source: string): Map<string, string> | null {
  const fields = new Map<string, string>();
  let key = '';
  for (const line of source.split('\n')) {
    const field = HEADER_LINE.exec(line);
    if (field) {
      key = field[1] ?? '';
      if (PROSE_KEY.test(key) || fields.has(key)) return null;
      fields.set(key, field[2]?.trim() ?? '');
    } else if (key && /^(?: {4}|\t)/.test(line)) {
      fields.set(key, `${fields.get(key)}\n${line.trim()}`);
    } else return null;
  }
  const keys = [...fields.keys()].filter((name) => fields.get(name));
  const telling = keys.some((name) => /^(?:title|tags)$/i.test(name));
  return telling || keys.filter((name) => USUAL_KEY.test(name)).length > 1 ? fields : null;
}

const FENCES = [
  {
    format: 'YAML',
    open: /---(?:ya?ml)?[ \t]*\n/y,
    close: /\n(?:---+|\.\.\.)[ \t]*(?:\n|$)/g,
    read: readYaml,
  },
  {
    format: 'TOML',
    open: /(?:\+\+\+|---toml)[ \t]*\n/y,
    close: /\n(?:\+\+\+|---)[ \t]*(?:\n|$)/g,
    read: readToml,
  },
  { format: 'JSON', open: /(?:;;;|---json)[ \t]*\n/y, close: /\n(?:;;;|---)[ \t]*(?:\n|$)/g, read: readYaml },
];

function fencedBlock(text: string, from: number): Block | null {
  for (const { format, open, close, read } of FENCES) {
    open.lastIndex = from;
    if (!open.test(text)) continue;
    const start = open.lastIndex;
    close.lastIndex = start - 1;
    const closing = close.exec(text);
    if (closing)
      return { format, source: text.slice(start, closing.index + 1), start, end: close.lastIndex, read };
    const unclosed = (): never => {
      throw new FrontMatterError('its closing line is missing', 0);
    };
    return { format, source: text.slice(start), start, end: start, read: unclosed };
  }
  return null;
}

function jsonBlock(text: string, start: number): Block | null {
  const json = /\{(?=\s*")(?:.*|[^]*?\n)\}[ \t]*(?:\n|$)/y;
  json.lastIndex = start;
  const source = json.exec(text)?.[0];
  if (!source) return null;
  return { format: 'JSON', source, start, end: json.lastIndex, read: (data): unknown => JSON.parse(data) };
}

function headerBlock(text: string, start: number): Block | null {
  const ending = /\n(?:[ \t]*(?:\n|$)|(?=#{1,6} ))|$/g;
  ending.lastIndex = start;
  const source = text.slice(start, ending.exec(text)?.index);
  const fields = readHeader(source);
  return fields && { format: 'MultiMarkdown', source, start, end: ending.lastIndex, read: () => fields };
}

/** The block at the top of a page that may be front matter. */
export function findBlock(text: string): Block | null {
  const from = text.lastIndexOf('\n', text.search(/\S/)) + 1;
  return fencedBlock(text, from) ?? jsonBlock(text, from) ?? headerBlock(text, from);
}
