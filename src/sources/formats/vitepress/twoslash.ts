const NOTE = /^[\s>]*\/\/ *(?:@(?!ts-)[a-z]\w+(?::.*)?|\^[?|^]+ *|---cut(?:-\w+)?--- *)$/;

/** A fenced block as Twoslash shows it: without its notes to the compiler, and without what it cuts off. */
export function withoutTwoslash(fence: string): string {
  const [opening = '', ...lines] = fence.split('\n');
  const closing = lines.splice(-1);
  const first = lines.findLastIndex((line) => /\/\/ ---cut(?:-before)?---/.test(line));
  const last = lines.findIndex((line) => line.includes('// ---cut-after---'));
  let isCut = false;
  const shown = lines.slice(first + 1, last < 0 ? undefined : last).filter((line) => {
    if (/\/\/ ---cut-(?:start|end)---/.test(line)) isCut = line.includes('start');
    return !isCut && !NOTE.test(line);
  });
  return [opening.replace(/ ?\btwoslash\b/, ''), ...shown, ...closing].join('\n');
}
