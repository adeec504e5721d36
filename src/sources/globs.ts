import picomatch from 'picomatch';

/** More stars than this could make a match take very long. */
const MOST_STARS = 8;

/** Tests a path against the lines of a file such as .gitignore: the last that matches counts, and a folder stands for all in it. */
export function globMatcher(lines: string[]): (path: string) => boolean {
  const rules = lines.flatMap((line) => {
    const [, negated, pattern = ''] = /^(!)?(.*)$/s.exec(line.replace(/(?:^|\s)#.*/s, '').trim()) ?? [];
    const name = pattern.replace(/^\.?\/|\/$/g, '');
    if (name === '' || name.length > 500 || name.split('*').length > MOST_STARS + 1) return [];
    const glob = /\/./.test(pattern) ? name : `**/${name}`;
    return { excludes: !negated, matches: picomatch([glob, `${glob}/**`], { dot: true, noextglob: true }) };
  });
  return (path) => rules.findLast(({ matches }) => matches(path))?.excludes ?? false;
}
