import { PNG } from '../../support/api';
import { dryRun } from './dry-run';

test('an MkDocs project gives its name, its order, its section titles and the titles of untitled pages', async () => {
  const site = await dryRun({
    'mkdocs.yml': [
      'site_name: Orchard',
      'theme: {language: de}',
      'markdown_extensions:',
      '  - pymdownx.emoji: {emoji_index: !!python/name:material.extensions.emoji.twemoji }',
      'nav:',
      '  - index.md',
      '  - Growing things: [use/water.md, Cutting back: use/prune.md]',
      '  - about.md',
    ].join('\n'),
    'README.md': '# The repository',
    'docs/index.md': '# Home',
    'docs/about.md': '[Water](../use/water/)',
    'docs/use/prune.md': 'No heading.',
    'docs/use/water.md': '# Water',
    'site/sitemap.xml': '',
    'site/built.md': '',
  });
  expect(site).toMatchObject({ name: 'Orchard', language: 'de', warnings: [] });
  expect(site.order()).toEqual(['index', 'use', 'about']);
  expect(site.order('use')).toEqual(['use/water', 'use/prune']);
  expect(site.tree()).toEqual(['Home', { 'Growing things': ['Water', 'Cutting back'] }, 'about']);
  expect(site.made['docs/use/prune.md']?.title).toBe('Cutting back');
  expect(site.made['docs/about.md']?.links).toEqual(['/ui/docs/c/use/water']);
  expect(site.skipped).toEqual([
    { path: 'README.md', reason: 'Outside the pages of the MkDocs site' },
    { path: 'site', reason: "The site generator's own folder" },
  ]);
});

test('a Hugo project follows weights, slugs, aliases, refs, bundles and glossary links', async () => {
  const site = await dryRun({
    'hugo.toml': "title = 'Orchard'",
    'archetypes/default.md': '',
    'content/_index.md': '[a]({{< ref "apple" >}}) [b](/old/) [c](/fruit/pear/#ripe) [grafting](g)',
    'content/fruit/_index.md': '+++\nweight = 1\n+++\n',
    'content/fruit/apple.md': "+++\nweight = 20\nslug = 'malus'\n+++\n",
    'content/fruit/pear/index.md': '---\nweight: 10\naliases: [/old]\n---\n{{< figure src="p.png" >}}',
    'content/fruit/pear/p.png': PNG,
    'content/glossary/graft.md': '',
  });
  expect(site.order('fruit')).toEqual(['fruit/pear', 'fruit/malus']);
  expect(site.made['content/_index.md']?.links).toEqual(
    ['fruit/malus', 'fruit/pear', 'fruit/pear#ripe', 'glossary/graft'].map((slug) => `/ui/docs/c/${slug}`),
  );
  expect(site.made['content/fruit/pear/index.md']?.attached).toEqual(['content/fruit/pear/p.png']);
});

test('an mdBook follows its summary, and includes lines and anchors in code', async () => {
  const site = await dryRun({
    'book.toml': '[book]\ntitle = "Orchard"',
    'src/SUMMARY.md':
      '# Summary\n\n[Preface](z.md)\n\n- [One](one/README.md)\n  - [B](one/b.md)\n  - [A](one/a.md)\n- [Later]()\n',
    'src/z.md': '```rust\n{{#include ../x.rs:2}}\n{{#include ../x.rs:part}}\n```',
    'x.rs': 'one\ntwo\n// ANCHOR: part\nthree\n// ANCHOR_END: part\n',
    ...Object.fromEntries(['README', 'a', 'b'].map((name) => [`src/one/${name}.md`, ''])),
  });
  expect([site.order(), site.order('one')]).toEqual([
    ['z', 'one', 'summary'],
    ['one/b', 'one/a'],
  ]);
  expect(site.made['src/z.md']).toMatchObject({ title: 'Preface', markdown: '```rust\ntwo\nthree\n```' });
});

test('an Obsidian vault links by name and alias, prefers the nearest note, and embeds sections', async () => {
  const site = await dryRun({
    '.obsidian/app.json': '{}',
    'My Notes/Start.md': '[[tags]] [[Labels#Second Part]] ![](p.png)\n\n> ![[Deep/Tags#Second Part]]\n',
    'My Notes/Tags.md': '',
    'Deep/Tags.md':
      '---\naliases: [Labels]\n---\n## First\n\nNo.\n\n## Second Part\n\nSee [[#First]].\n\n## Third\n',
    'files/p.png': PNG,
  });
  const start = site.made['My Notes/Start.md']!;
  expect(start.links).toEqual([
    '/ui/docs/c/my-notes/tags',
    '/ui/docs/c/deep/tags#second-part',
    expect.stringMatching(/^\/api\/attachments\//),
    '/ui/docs/c/deep/tags#first',
  ]);
  expect(start.html).toMatch(/<blockquote>\s*<h2 id="second-part">[^]*See[^]*<\/blockquote>/);
  expect(start.html).not.toMatch(/No\.|Third/);
  expect(site.tree()).toContainEqual({ 'My Notes': ['Start', 'Tags'] });
});

test("a plain repository follows its README's contents list, but not a few links in passing", async () => {
  const pages = Object.fromEntries([...'abcdef'].map((name) => [`${name}.md`, '']));
  const listed = await dryRun({
    ...pages,
    'README.md': [...'fdbeca'].map((name) => `- [${name}](${name}.md)`).join('\n'),
  });
  expect(listed.order().join('')).toBe('fdbecaindex');
  const passing = await dryRun({ ...pages, 'README.md': '- [f](f.md)\n- [d](d.md)' });
  expect(passing.order().join('')).toBe('abcdefindex');
});

test('settings that cannot be read cost a warning, and no page', async () => {
  const site = await dryRun({ 'mkdocs.yml': 'nav: [', 'docs/a.md': '# A' });
  expect(site.warnings).toEqual([{ path: 'mkdocs.yml', message: expect.stringContaining('cannot be read') }]);
  expect(Object.keys(site.made)).toEqual(['docs/a.md']);
});

describe('an include', () => {
  test('of itself, of a hidden file or from outside is left out with a warning', async () => {
    const { made } = await dryRun({
      'a.md': '--8<-- "a.md"\n\n--8<-- ".env"\n\n--8<-- "../b.md"',
      '.env': 'SECRET',
    });
    expect(made['a.md']?.html).not.toContain('SECRET');
    expect(made['a.md']?.warnings.map(({ message }) => message)).toEqual([
      'a.md was not included: It includes itself',
      '.env was not included: A hidden file',
      '../b.md was not included: There is no such file in the folder',
    ]);
  });

  test('that is only shown in a block of code stays as it is', async () => {
    const markdown = '````\n```\n![[b]]\n{{% include "b.md" %}}\n````';
    expect((await dryRun({ 'a.md': markdown, 'b.md': 'B' })).made['a.md']?.markdown).toBe(markdown);
  });

  test('that multiplies past the size of a page is refused', async () => {
    const levels = [0, 1, 2, 3].map((level) => [`${level}.md`, `--8<-- "${level + 1}.md"\n`.repeat(50)]);
    await expect(dryRun({ ...Object.fromEntries(levels), '4.md': 'x' })).rejects.toThrow(
      'with its includes is larger',
    );
  });
});

test('a link finds a file with a # in its name, escaped or not', async () => {
  const { made } = await dryRun({
    'a.md': '[a](C%23%20notes.md) [b](C#%20notes.md#use) [c](<C# notes.md>) [d](a.md#v1.md)',
    'C# notes.md': '## Use',
  });
  const { slug } = made['C# notes.md']!;
  expect(made['a.md']?.markdown.replaceAll(/\/ui\/docs\/c\/|[<>]/g, '')).toBe(
    `[a](${slug}) [b](${slug}#use) [c](${slug}) [d](a#v1.md)`,
  );
});
