import { dryRun } from '../../transfer/dry-run';
import { messages, site } from './pages';

const page = (title: string, text = ''): string => `${title}\n${'='.repeat(title.length)}\n\n${text}\n`;
const toctree = (...lines: string[]): string =>
  `.. toctree::\n${lines.map((line) => `   ${line}\n`).join('')}\n`;

describe('a Sphinx site', () => {
  const docs = {
    'conf.py': 'project = "Ket" + "tle"\nlanguage = "pt_BR"\nexclude_patterns = ["drafts", "**/old.rst"]',
    'index.rst': page(
      'Home',
      toctree(':caption: Guide:', '', 'Begin here <start>', 'topics/index') +
        toctree(':hidden:', '', 'self', 'Chat <https://example.com>', 'faq'),
    ),
    'start.rst': page('Start'),
    'faq.rst': page('Questions'),
    'topics/index.rst': page('Topics', toctree(':glob:', '', 'zinc', '*')),
    'topics/zinc.rst': page('Zinc'),
    'topics/brass.rst': page('Brass'),
    'topics/old.rst': page('Old'),
    'drafts/idea.rst': page('Idea'),
  };
  const tree = ['Home', { Guide: ['Begin here', { Topics: ['Zinc', 'Brass'] }] }, 'Questions'];

  test.each(['', 'docs/', 'doc/source/'])(
    'has the name and the tree that it states, when it lies in "%s"',
    async (folder) => {
      const files = Object.fromEntries(Object.entries(docs).map(([path, text]) => [folder + path, text]));
      const run = await dryRun({ ...files, ...(folder && { 'README.md': '# Code' }) });
      expect([run.name, run.language]).toEqual(['Kettle', 'pt-BR']);
      expect(run.tree()).toEqual(tree);
      expect(run.pages.map(({ slug }) => slug)).toContain('topics/zinc');
    },
  );

  test('shows a toctree that is not hidden as a list of links', async () => {
    expect((await dryRun(docs)).made['index.rst']!.markdown).toBe(
      '# Home\n\n**Guide:**\n\n- [Begin here](/ui/docs/c/start)\n- [Topics](/ui/docs/c/topics)\n  - [Zinc](/ui/docs/c/topics/zinc)\n  - [Brass](/ui/docs/c/topics/brass)\n',
    );
  });

  test('gives the same pages in UTF-16 with CRLF, tabs and other letter case', async () => {
    const saved = (text: string): Buffer =>
      Buffer.from(`\uFEFF${text.replaceAll('\n   ', '\n\t').replaceAll('\n', '\r\n')}`, 'utf16le');
    const files = Object.entries(docs).map(
      ([path, text]) =>
        [
          path.replace('start.rst', 'Start.RST'),
          saved(text.replace('topics/index', 'topics\\index')),
        ] as const,
    );
    const [run, clean] = [await dryRun(Object.fromEntries(files)), await dryRun(docs)];
    expect(run.tree()).toEqual(tree);
    expect(run.made['index.rst']!.markdown).toBe(clean.made['index.rst']!.markdown);
  });

  test('makes sections of the headings that toctrees stand under', async () => {
    const text = `Use\n---\n\n${toctree('a')}Extend\n------\n\n${toctree('b')}`;
    const run = await site({
      'index.rst': page('Home', text),
      'a.rst': page('A'),
      'b.rst': page('B', toctree('index', 'b')),
    });
    expect(run.tree()).toEqual(['Home', { Use: ['A'] }, { Extend: ['B'] }]);
  });

  test('may have another root document and ending, and warns of an entry that is missing', async () => {
    const run = await site(
      {
        'contents.txt': page('All', toctree('b', 'gone', 'genindex', 'a')),
        'a.txt': page('A'),
        'b.txt': page('B'),
      },
      'master_doc = "contents"\nsource_suffix = ".txt"',
    );
    expect(run.tree()).toEqual(['All', 'B', 'A']);
    expect(messages(run.made['contents.txt']!)).toEqual([expect.stringContaining('lists gone')]);
  });

  test('has a language for each folder with settings of its own', async () => {
    const files = (folder: string, title: string) => ({
      [`docs/${folder}/conf.py`]: 'project = "Kettle"',
      [`docs/${folder}/index.rst`]: page(title, `:ref:\`use\`\n\n${toctree('use')}`),
      [`docs/${folder}/use.rst`]: `.. _use:\n\n${page(`${title} 2`)}`,
    });
    const run = await dryRun({ ...files('de', 'Anfang'), ...files('en', 'Start') });
    expect([run.tree('en'), run.tree('de')]).toEqual([
      ['Start', 'Start 2'],
      ['Anfang', 'Anfang 2'],
    ]);
    expect(run.made['docs/de/index.rst']!.markdown).toContain('[Anfang 2](/ui/docs/c/de/use#use)');
  });
});

describe('a book', () => {
  const pages = { 'intro.md': '# Intro', 'one.md': '# One', 'deep/two.md': '# Two', 'spare.md': '# Spare' };

  test('follows _toc.yml', async () => {
    const run = await dryRun({
      ...pages,
      '_config.yml': 'title: Tea\nonly_build_toc_files: true',
      '_toc.yml':
        'format: jb-book\nroot: intro\nparts:\n- caption: Basics\n  chapters:\n  - file: one\n    sections:\n    - glob: deep/*',
    });
    expect([run.name, run.tree()]).toEqual(['Tea', ['Intro', { Basics: [{ One: ['Two'] }] }]]);
  });

  test('follows myst.yml', async () => {
    const run = await dryRun({
      ...pages,
      'myst.yml':
        'project:\n  title: Tea\n  toc:\n  - file: intro.md\n  - title: Basics\n    children:\n    - file: deep/two.md\n    - file: one.md',
    });
    expect([run.name, run.tree()]).toEqual(['Tea', ['Intro', { Basics: ['Two', 'One'] }]]);
  });

  test('shows a notebook with the outputs that were saved in it, and skips a broken one', async () => {
    const png =
      'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';
    const cells = [
      { cell_type: 'markdown', source: ['# Boil\n', 'See {doc}`one`.'] },
      {
        cell_type: 'code',
        source: 'print(100)',
        outputs: [{ text: ['100\n'] }, { data: { 'image/png': png } }],
      },
      { cell_type: 'code', source: 'secret()', metadata: { tags: ['remove-cell'] } },
    ];
    const run = await dryRun({
      ...pages,
      '_toc.yml': 'root: intro',
      'boil.ipynb': JSON.stringify({ cells }),
      'bad.ipynb': '{',
    });
    expect(run.made['boil.ipynb']!.markdown).toMatch(
      /^# Boil\n\nSee \[One\]\(\/ui\/docs\/c\/one\).\n\n```python\nprint\(100\)\n```\n\n```text\n100\n```\n\n!\[\]\(\/api\/attachments\/\w+\)\n$/,
    );
    expect(run.skipped).toContainEqual({ path: 'bad.ipynb', reason: 'The notebook is not valid JSON' });
  });
});

describe('without settings', () => {
  test('a folder of reStructuredText imports, with the Markdown beside it', async () => {
    const run = await dryRun({
      'a.rst': page('A', ':doc:`b`'),
      'b.rst': page('B'),
      'c.md': '# C\n\n% of all, [[a]]',
    });
    expect(run.tree()).toEqual(['A', 'B', 'C']);
    expect(run.made['a.rst']!.markdown).toContain('[B](/ui/docs/c/b)');
    expect(run.made['c.md']!.markdown).toContain('% of all, [a](/ui/docs/c/a)');
  });

  test('a lone file imports', async () => {
    expect((await dryRun({ 'notes.rst': page('Notes') })).tree()).toEqual(['Notes']);
  });

  test('MyST is known by its toctree', async () => {
    const run = await dryRun({ 'index.md': '# Home\n```{toctree}\nb\na\n```', 'a.md': '# A', 'b.md': '# B' });
    expect(run.tree()).toEqual(['Home', 'B', 'A']);
  });

  test('the settings of an example do not claim a folder of Markdown', async () => {
    const run = await dryRun({
      'guide.md': '# Guide',
      'use.md': '# Use',
      'examples/conf.py': 'project = "Demo"',
      'examples/index.rst': page('Demo'),
    });
    expect(run.name).toBeUndefined();
    expect(Object.keys(run.made)).toEqual(expect.arrayContaining(['guide.md', 'use.md']));
  });
});
