import { myst, shown } from './pages';

describe('MyST', () => {
  test.each([
    [
      'a directive in backticks',
      '```{admonition} Mind *this*\n:class: warning\n\nHot\n```',
      ':::warning Mind *this*\nHot\n\n:::',
    ],
    ['nested colon fences', '::::{note}\n:::{tip}\na\n:::\n::::', '::::note\n:::tip\na\n\n:::\n\n::::'],
    [
      'options in YAML',
      '```{code-block} c\n---\ncaption: a.c\n---\ngo();\n```',
      '```c title="a.c"\ngo();\n```',
    ],
    [
      'a directive in a list',
      '1. a\n\n   ```{math}\n   x\n   ```\n2. b',
      '1. a\n\n   $$\n   x\n   $$\n\n2. b',
    ],
    ['roles', '{kbd}`q`, {abbr}`A (b)`, {odd}`c`', '<kbd>q</kbd>, <abbr title="b">A</abbr>, c'],
    ['comments and breaks', 'a\n% b\n\n+++\n\nc', 'a\n\nc'],
    ['attributes', '{.big}\n[a]{.red} `b`{l=c}', 'a `b`'],
    ['reStructuredText', '```{eval-rst}\n``a`` `b <https://b.org>`_\n```', '`a` [b](https://b.org)'],
    [
      'a formula with a label',
      '$$\nx\n$$ (sum)\n\n{eq}`sum`',
      '<a id="sum"></a>\n\n$$\nx\n$$\n\n[(1)](#sum)',
    ],
    [
      'an admonition in HTML',
      '<div class="admonition tip">\n<p class="title">A</p>\n*b*\n</div>',
      ':::tip A\n*b*\n\n:::',
    ],
  ])('writes %s as Markdown', async (_what, text, markdown) => {
    expect((await myst(text)).markdown).toBe(`${markdown}\n`);
  });

  test('leaves code and plain Markdown as they are', async () => {
    const text =
      '# A\n\n* b `` {ref}`c` `` [d](https://d.org "e")\n\n````md\n```{note}\n(f)=\n% g\n```\n````\n';
    expect((await myst(text)).markdown).toBe(text);
  });

  test.each([
    ['[](#steps)', '[The *steps*](/ui/docs/c/use#steps)'],
    ['[](use.md)', '[Use](/ui/docs/c/use)'],
    ['[go](steps)', '[go](/ui/docs/c/use#steps)'],
    ['<project:use.md#the-steps>', '[The *steps*](/ui/docs/c/use#the-steps)'],
    ['{ref}`old`', '[Old](/ui/docs/c/old#old)'],
    ['[docs](inv:python#index) <inv:#os.path>', 'docs `os.path`'],
    ['<bug:7>', '[Bug 7](https://bugs.org/7)'],
    ['[a]: #steps', '[a]: /ui/docs/c/use#steps'],
  ])('resolves %s', async (text, markdown) => {
    const files = { 'use.md': '# Use\n\n(steps)=\n## The *steps*', 'old.rst': '.. _old:\n\nOld\n===' };
    const page = await myst(
      text,
      files,
      'myst_url_schemes = {"bug": {"url": "https://bugs.org/{{path}}", "title": "Bug {{path}}"}}',
    );
    expect([page.markdown, page.brokenLinks]).toEqual([`${markdown}\n`, []]);
  });

  test('attaches what a path: link names, and reports a page that is missing', async () => {
    const page = await myst('<path:data.csv> [a](gone.md)', { 'data.csv': 'a,b\n' });
    expect([page.attached, page.brokenLinks]).toEqual([
      ['data.csv'],
      [{ path: 'index.md', target: 'gone.md' }],
    ]);
  });

  test('fills in substitutions from the settings and the front matter', async () => {
    const text =
      '---\nmyst:\n  substitutions:\n    b: "*{{ a }}*"\n---\n{{ b }} of {{ env.config.project }}, `{{ a }}`';
    const page = await myst(text, {}, 'myst_substitutions = {"a": "Tea"}');
    expect([page.markdown, page.frontMatter]).toEqual(['*Tea* of Kettle, `{{ a }}`\n', {}]);
  });

  test('includes a file with its headings moved down', async () => {
    const page = await myst('# A\n```{include} parts/b.txt\n:heading-offset: 1\n```', {
      'parts/b.txt': '# B\n{sub}`c`',
    });
    expect([page.toc.at(-1), shown(page)]).toEqual([{ level: 2, text: 'B', id: 'b' }, 'A B c']);
  });
});
