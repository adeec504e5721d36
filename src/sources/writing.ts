import { posix } from 'node:path';

/** A link's target that leads from the file `from` to exactly the file `to`. */
export function linkTo(from: string, to: string, fragment = ''): string {
  const encode = (text: string): string =>
    encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD')).replace(/[()]/g, (mark) =>
      mark === '(' ? '%28' : '%29',
    );
  const path = posix
    .relative(posix.dirname(`/${from}`), `/${to}`)
    .split('/')
    .map(encode)
    .join('/');
  return `./${path}${fragment && `#${encode(fragment)}`}`;
}

/** A block of code, whatever backticks it holds. */
export function fenced(code: string, info: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${info}\n${code}\n${fence}`;
}

/** Stands quietly for what only the site's build can make. */
export function placeholder(words: string): string {
  const text = words.replace(/\s+/g, ' ').trim();
  return `<span class="placeholder">${text.replace(/[&<>*_`[\]{}$|\\~^=]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</span>`;
}

/** A text without the indentation that all its lines share. */
export function dedent(code: string): string {
  const indents = code.match(/^[ \t]*(?=\S)/gm) ?? [];
  const shared = indents.reduce((least, { length }) => Math.min(least, length), Infinity);
  return shared > 0 && indents.length > 0
    ? code
        .split('\n')
        .map((line) => line.slice(shared))
        .join('\n')
    : code;
}
