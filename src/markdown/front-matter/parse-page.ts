import { cleanText } from '../clean-text';
import { MARKDOWN_LIMITS } from '../limits';
import type { ParsedPage } from '../types';
import { FIELD_NAMES, FIELDS, keysOf } from './fields';
import { type Block, findBlock, FrontMatterError, lineAt } from './formats';
import { isRecord, plainJson } from './plain-json';

/** Tells broken front matter from a page that opens with a horizontal rule. */
const STARTS_WITH_KEY = /^[\s{]*(?:#.*\n\s*){0,20}["']?[\p{L}_][\p{L}\p{N}_.-]*["']? ?[:=]/u;

type Warn = (key: string, problem: string) => void;

function isBlank(value: unknown): boolean {
  return value === null || (typeof value === 'string' && value.trim() === '');
}

function takeFields(page: ParsedPage, warn: Warn): void {
  for (const field of FIELD_NAMES) {
    for (const key of keysOf(field, page.frontMatter)) {
      const written = page.frontMatter[key];
      if (isBlank(written)) {
        delete page.frontMatter[key];
        continue;
      }
      const reading = FIELDS[field].read(written);
      if ('value' in reading) {
        Object.assign(page, { [field]: reading.value });
        delete page.frontMatter[key];
      } else if (reading.problem) warn(key, reading.problem);
      break;
    }
  }
}

function readBlock(text: string, block: Block, firstLine: number): ParsedPage | null {
  if (Buffer.byteLength(block.source) > MARKDOWN_LIMITS.frontMatterBytes) {
    throw new Error(`it is longer than ${MARKDOWN_LIMITS.frontMatterBytes / 1024} KB`);
  }
  const warnings: ParsedPage['warnings'] = [];
  const warn: Warn = (key, problem) => {
    const lines = block.source.split('\n');
    const index = lines.findIndex((line) => line.replace(/^[\s{"']+/, '').startsWith(key));
    warnings.push({
      line: firstLine + Math.max(index, 0),
      message: `"${key}" in the front matter ${problem}.`,
    });
  };
  const frontMatter = plainJson(block.read(block.source), (key) =>
    warn(key, 'is a reserved name and was left out'),
  );
  if (!isRecord(frontMatter)) throw new Error('it is not a set of keys and values');
  // To YAML, a heading between two rules is only a comment.
  if (Object.keys(frontMatter).length === 0 && /^\n#+ /.test(block.source)) return null;

  const page = { body: text.slice(block.end).replace(/^[ \t]*\n/, ''), frontMatter, warnings };
  takeFields(page, warn);
  return page;
}

/** Splits a file into its front matter and body. Front matter that cannot be read stays in the body. */
export function parsePage(file: string): ParsedPage {
  const text = cleanText(file);
  const whole: ParsedPage = { body: text, frontMatter: {}, warnings: [] };
  const block = findBlock(text);
  if (!block) return whole;

  const firstLine = lineAt(text, block.start);
  try {
    return readBlock(text, block, firstLine) ?? whole;
  } catch (error) {
    if (!STARTS_WITH_KEY.test(block.source.slice(0, 2_000))) return whole;
    const line = firstLine + (error instanceof FrontMatterError ? error.line - 1 : 0);
    const cause = cleanText((error as Error).message).slice(0, 200);
    const message = `The front matter is not valid ${block.format} (${cause}), so it was kept as text.`;
    return { ...whole, warnings: [{ line, message }] };
  }
}
