/** Without it, Excel reads the file in the machine's own code page. */
export const BYTE_ORDER_MARK = '\ufeff';

/** A spreadsheet runs a cell that begins so, even after white space, and even if it is quoted. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
/** It would make 1.1 of the version 1.10, 7 of 007, a date of 3-4, and its own word of TRUE. */
const CONVERTED = /^\s*(?:[.($]?\d[\d\s.,:/%)e+-]*|true\s*|false\s*)$/i;

function csvField(text: string): string {
  const inert = FORMULA.test(text) || CONVERTED.test(text) ? `'${text}` : text;
  return `"${inert.replaceAll('"', '""')}"`;
}

/** One record of RFC 4180, every field of which a spreadsheet shows as text. */
export function csvRecord(fields: string[]): string {
  return `${fields.map(csvField).join(',')}\r\n`;
}
