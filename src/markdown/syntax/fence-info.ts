export interface FenceInfo {
  language: string;
  title: string;
  /** The lines to mark, as `1,3-5`. */
  lines: string;
  /** VitePress fills in the expressions of a block whose language ends in `-vue`. */
  templated: boolean;
}

const MAX_INFO_LENGTH = 500;
const LANGUAGE = /^(?:\{ *\.([\w+#-]+)|\{?([^\s{}[:,="]+)(?=$|[\s{}[:,]))/;
const TITLE = /\b(?:title|file|filename)=(?:"([^"]*)"|'([^']*)'|([^\s,}]+))|(?<=^[\w+#:-]*|[\s}])\[(.+)\]/;
const LINES = /\{([\d, -]+)\}|\bhl_lines=(?:"([\d, -]+)|\[([\d, "'-]+)\]|([\d-]+))/;

/** The one alternative of the pattern that matched. */
function captured(pattern: RegExp, text: string): string {
  return pattern.exec(text)?.slice(1).find(Boolean) ?? '';
}

/** Reads what follows a code fence, in the spellings of MkDocs, Docusaurus, VitePress and Hugo. */
export function readFenceInfo(written: string): FenceInfo {
  const info = written.trim().slice(0, MAX_INFO_LENGTH);
  const lines = captured(LINES, info).match(/\d+(?:-\d+)?/g) ?? [];
  const language = /^\{[\d ]*\d/.test(info) ? '' : captured(LANGUAGE, info);
  return {
    language: language.replace(/-vue$/, ''),
    templated: language.endsWith('-vue'),
    title: captured(TITLE, info),
    lines: lines.join(','),
  };
}
