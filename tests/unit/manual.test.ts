import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { renderMarkdown, rewriteLinks } from '../../src/markdown';
import { TRANSITIONS } from '../../src/plugins/moderation/server/states';

const ROOT = path.resolve(__dirname, '../..');
const read = (file: string) => readFileSync(path.resolve(ROOT, file), 'utf8');
const pages = readdirSync(path.join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

function localLinks(page: string): string[] {
  const targets: string[] = [];
  rewriteLinks(read(page), ({ target }) => {
    targets.push(target);
    return null;
  });
  return targets.filter((target) => !/^[a-z]+:/.test(target));
}

function leadsSomewhere(page: string, link: string): boolean {
  const [file = '', fragment] = decodeURI(link).split('#');
  const target = path.resolve(ROOT, file ? path.join(path.dirname(page), file) : page);
  return existsSync(target) && (!fragment || renderMarkdown(read(target)).html.includes(`id="${fragment}"`));
}

test.each(['README.md', ...pages])('every link in %s leads to a file and a heading', (page) => {
  expect(localLinks(page).filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test('the README lists every page of the manual', () => {
  expect(pages.filter((page) => page !== 'docs/index.md' && !localLinks('README.md').includes(page))).toEqual(
    [],
  );
});

test("the manual's diagram is the state table", () => {
  const arrows = Object.entries(TRANSITIONS).flatMap(([step, { from, to }]) =>
    from.map((state) => `${state} --> ${to}: ${step}`),
  );
  expect(read('docs/workflow.md').match(/\w+ --> \w+: \w+/g)).toEqual(arrows);
});

test("the manual's layout is the folders of the source", () => {
  const folders = readdirSync(path.join(ROOT, 'src'), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  // Strapi's folders for a team's own code.
  const ours = folders.map(({ name }) => name).filter((name) => !/^(api|components|extensions)$/.test(name));
  expect(
    read('docs/architecture.md')
      .match(/(?<=^\| `src\/)\w+/gm)
      ?.sort(),
  ).toEqual(ours.sort());
});
