const COMMAND = /(?<!\\)\\[a-z]{2,}/i;
/** What a path, or a generator that escapes all punctuation, has and a formula has not. */
const NOT_TEX = /\\[-.+*<>[\]()]|\b[a-z]:\\|\\\\[a-z]{3}|`|:\/\/|<\/[a-z]/i;
const PROSE_OR_CODE = [
  /^[^\p{L}\p{N}([{|<+\-−±~]|^\{[a-z_]\w+|[-+*/=:;,("_~[{]$/iu,
  /["@#$%]|\\[^\s,;!]|\]\(|\*\*|<[a-z]{2,}[ >]|[\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7af\uff00-\uffef]/i,
  /\p{L}{2}[,.:;)]? +[\p{L}\d]{2}|\d[,.]? +\p{L}{2}/u,
  /[a-z]{2}[_./][a-z]{3}|[A-Z]{4}|^\(?[A-Za-z][a-z]{2}[\w-]+\)?$/,
];

/** Whether the text between two dollar signs is a formula, and not what lies between two prices or variables. */
export function isFormula(text: string): boolean {
  if (/^\\\{\w{3}/.test(text)) return false;
  if (COMMAND.test(text)) return !NOT_TEX.test(text) && !/^[A-Za-z]\w{3,}[\\:]/.test(text);
  const bare = text.replace(/\\[{}|%]/g, '1').replace(/(?<=[_^])(?:\{[^{}]*\}|[-+*])/g, '1');
  return !NOT_TEX.test(text) && !PROSE_OR_CODE.some((pattern) => pattern.test(bare));
}

/** For marks that have another meaning too, such as `\(`, which is also an escaped bracket. */
export function isSurelyFormula(text: string): boolean {
  if (!/[\\^_]/.test(text)) return false;
  if (COMMAND.test(text)) return !/^[a-z]+,? [a-z]{2}|\\_|^\w{2,}\\/i.test(text) && isFormula(text);
  return /[\w)}][_^](?:\{|\w(?!\d))/.test(text) && !/[a-z]{4}|\\/i.test(text) && isFormula(text);
}
