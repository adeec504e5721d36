export interface FenceInfo {
  language: string;
  title: string;
  /** The lines to mark, as `1,3-5`. */
  lines: string;
}

const MAX_INFO_LENGTH = 500;
const LANGUAGE = /^(?:\{ *\.([\w+#-]+)|\{?([^\s{}[:,="]+)(?=$|[\s{}[:,]))/;
const TITLE = /\b(?:title|file|filename)=(?:"([^"]*)"|'([^']*)'|([^\s,}]+))|(?<!=)\[(.+)\]/;
const LINES = /\{([\d, -]+)\}|\bhl_lines=(?:"([\d, -]+)|\[([\d, "'-]+)\]|([\d-]+))/;

/** The one alternative of the pattern that matched. */
function captured(pattern: RegExp, text: string): string {
  return pattern.exec(text)?.slice(1).find(Boolean) ?? '';
}

/** Reads what follows a code fence, in the spellings of MkDocs, Docusaurus, VitePress and Hugo. */
export function readFenceInfo(written: string): FenceInfo {
  const info = written.trim().slice(0, MAX_INFO_LENGTH);
  const lines = captured(LINES, info).match(/\d+(?:-\d+)?/g) ?? [];
  return {
    language: /^\{[\d ]*\d/.test(info) ? '' : captured(LANGUAGE, info),
    title: captured(TITLE, info),
    lines: lines.join(','),
  };
}
