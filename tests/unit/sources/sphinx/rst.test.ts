import { messages, rst, shown, site } from './pages';

describe('reStructuredText', () => {
  test.each([
    ['headings', '===\nOne\n===\n\nTwo\n===\n\nTwo\n===', '# One\n\n## Two\n\n## Two {#two-1}'],
    [
      'inline marks',
      '*a* **b** ``c`d`` `e` 2 * 3 x\\ :sub:`2`',
      '*a* **b** `` c`d `` *e* 2 \\* 3 x<sub>2</sub>',
    ],
    [
      'lists',
      '* a\n\n  3. b\n  #. c\n\nA. Smith wrote\nthis.',
      '- a\n\n  3. b\n  4. c\n\nA. Smith wrote this.',
    ],
    [
      'definitions, fields and options',
      'a\n  b\n\n:c: d\n\n-v, --all  e',
      'a\n:   b\n\nc\n:   d\n\n**`-v, --all`**\n:   e',
    ],
    ['line blocks', '| a\n|  b\n  c', 'a<br>&nbsp;b c'],
    [
      'literal blocks',
      '.. highlight:: c\n\nRun::\n\n  *x*\n\n>>> 1\n1',
      'Run:\n\n```c\n*x*\n```\n\n```pycon\n>>> 1\n1\n```',
    ],
    [
      'hyperlinks',
      'A_, `b c`__, `d <https://d.org>`_, d_, no_\n\n.. _a: e_\n.. _e: https://e.org\n__ https://b.org',
      '[A](https://e.org), [b c](https://b.org), [d](https://d.org), [d](https://d.org), no\\_',
    ],
    [
      'substitutions',
      '|a|_ |c|\n\n.. |a| replace:: *b*\n.. |c| unicode:: U+2122\n.. _a: https://a.org',
      '[*b*](https://a.org) ™',
    ],
    ['footnotes', 'a [#]_\n\n.. [#] b\n.. [7] c', 'a [^note-1]\n\n[^note-1]: b\n\n\\[7\\]\n:   c'],
    ['comments', '.. hidden\n   too\n\na', 'a'],
    ['marks that touch Chinese', '用:class:`Pot`和``b``泡', '用`Pot`和`b`泡'],
    ['a role in bold', '**:file:`a`**', '**`a`**'],
    ['Chinese lines', '第一行\n第二行，**重要**。', '第一行第二行，**重要**。'],
    [
      'simple tables',
      '====  ===\n名前  b\n====  ===\n漢字  x|y\n      z\n====  ===',
      '| 名前 | b |\n| --- | --- |\n| 漢字 | x\\|y z |',
    ],
    [
      'grid tables',
      '+------+---+\n| 名前 | b |\n+======+===+\n| c    | d |\n+------+---+',
      '| 名前 | b |\n| --- | --- |\n| c | d |',
    ],
    [
      'list tables',
      '.. list-table:: T\n   :header-rows: 1\n\n   * - a\n     - b\n   * - c\n     -',
      '**T**\n\n| a | b |\n| --- | --- |\n| c |  |',
    ],
    [
      'CSV tables',
      '.. csv-table::\n   :header: "a", "b"\n\n   "c, d", *e*',
      '| a | b |\n| --- | --- |\n| c, d | *e* |',
    ],
    [
      'code',
      '.. code-block:: js\n   :caption: a.js\n   :emphasize-lines: 1\n\n   go()',
      '```js title="a.js" {1}\ngo()\n```',
    ],
    [
      'callouts',
      '.. warning:: Hot\n   water\n\n.. versionadded:: 2.0',
      ':::warning\nHot water\n\n:::\n\n*Added in version 2.0.*',
    ],
    ['formulas', ':math:`\\pi`\n\n.. math:: a^2', '$`\\pi`$\n\n$$\na^2\n$$'],
    ['conditions', '.. only:: html and not (latex or epub)\n\n   a\n\n.. only:: latex\n\n   b', 'a'],
    ['raw text', '.. raw:: html\n\n   <b>a</b>\n\n.. raw:: latex\n\n   \\b', '<b>a</b>'],
    ['diagrams', '.. mermaid::\n\n   graph LR', '```mermaid\ngraph LR\n```'],
    ['unknown marks', '.. fancy::\n   :mode: x\n\n   a :odd:`b`', 'a b'],
  ])('writes %s as Markdown', async (_what, text, markdown) => {
    expect((await rst(text)).markdown).toBe(`${markdown}\n`);
  });

  test('keeps text that Markdown would take for marks', async () => {
    const text = '# a [b](c) <i> $d$ ~~e~~ ==f== {{ g }} :tada: [x^2]';
    expect(shown(await rst(text))).toBe(text.replace('<i>', '&lt;i&gt;'));
  });

  test('keeps the spans of a grid table, and a malformed one as it was drawn', async () => {
    const { html } = await rst(
      '+---+-----+\n| a | - b |\n|   +-----+\n|   | c   |\n+---+-----+\n| d       |\n+---------+\n\n+---+\n| e  |\n+---+',
    );
    expect(html.replace(/\n/g, '')).toMatch(
      /<td rowspan="2">a<.*<li>b<.*<td colspan="2">d<.*<pre.*\| e {2}\|/,
    );
  });

  test('makes tabs and cards', async () => {
    const { html } = await rst(
      '.. tabs::\n\n   .. tab:: A\n\n      a\n\n   .. code-tab:: c\n\n      b\n\n.. grid:: 2\n\n   .. grid-item-card:: C\n      :link: index\n      :link-type: doc\n\n   .. grid-item-card:: D',
    );
    expect(html.match(/class="(?:tabs|tab|cards)"|<li>/g)).toEqual([
      'class="tabs"',
      'class="tab"',
      'class="tab"',
      'class="cards"',
      '<li>',
      '<li>',
    ]);
    expect(html).toContain('href="/ui/docs/c/index"');
  });
});

describe('references', () => {
  const api = [
    '.. _the api:\n\nInterface\n=========\n\n.. module:: tea',
    '.. class:: Pot(size)\n\n   .. method:: pour(cups)\n\n      :param cups: How many.\n      :type cups: int',
    '.. autoclass:: Cup\n   :members:\n\n.. autofunction:: brew',
    '.. program:: tea\n\n.. option:: -s, --strong\n\n.. envvar:: TEA_HOME\n\n.. setting:: MILK',
    '.. glossary::\n\n   Leaf\n      Dried.',
    '.. _plan:\n\n.. table:: The plan\n\n   Soon.\n\n.. [Lu] The classic.',
  ].join('\n\n');
  const conf =
    'extlinks = {"bug": ("https://bugs.org/%s", "bug %s")}\nrst_epilog = f".. |name| replace:: {project}"\ndef setup(app):\n  app.add_crossref_type("setting", "set")';

  test.each([
    [':ref:`The API`', 'Interface', 'the-api'],
    [':numref:`plan`', 'Table 1', 'plan'],
    [':meth:`~tea.Pot.pour`', '`pour()`', 'tea.Pot.pour'],
    [':class:`.Pot`', '`Pot`', 'tea.Pot'],
    [':attr:`tea.Cup.handle`', '`tea.Cup.handle`', 'tea.Cup'],
    [':option:`tea --strong`', '`tea --strong`', 'cmdoption-tea-s'],
    [':envvar:`TEA_HOME`', '`TEA_HOME`', 'envvar-TEA_HOME'],
    [':set:`MILK`', '`MILK`', 'setting-MILK'],
    [':term:`leaves <leaf>`', 'leaves', 'term-Leaf'],
    ['[Lu]_', '\\[Lu\\]', 'lu'],
  ])('%s lands on its anchor', async (role, text, id) => {
    const { made } = await site({ 'index.rst': role, 'api.rst': api }, conf);
    expect(made['index.rst']!.markdown).toBe(`[${text}](/ui/docs/c/api#${id})\n`);
    expect(made['api.rst']!.html).toContain(` id="${id}"`);
  });

  test('objects read as definitions, and autodoc costs one warning', async () => {
    const page = (await site({ 'index.rst': '', 'api.rst': api }, conf)).made['api.rst']!;
    expect(shown(page)).toContain(
      'class Pot(size) pour(cups) Parameters cups (int) – How many. Cup is documented in the source code',
    );
    expect(messages(page)).toEqual([expect.stringContaining('autoclass, autofunction')]);
  });

  test('the settings give links and substitutions, and what lies on another site is no link', async () => {
    const page = await rst(':bug:`7` |name| :class:`os.PathLike` :ref:`text <python:tut>`', {}, conf);
    expect(page.markdown).toBe('[bug 7](https://bugs.org/7) Kettle `os.PathLike` text\n');
    expect(page.brokenLinks).toEqual([]);
  });
});

describe('includes', () => {
  const files = {
    'tea.py': 'import os\n\n@hot\ndef brew():\n    pass\n\n# end\n',
    'parts/note.rst': 'skip\n.. from\n\n*Hot*\n',
    '.env': 'KEY=1',
  };

  test('take the part that their options name, and a part with no title is no page', async () => {
    const run = await site({
      ...files,
      'index.rst':
        '.. literalinclude:: /tea.py\n   :pyobject: brew\n\n.. literalinclude:: tea.py\n   :lines: 1,7\n\n.. include:: parts/note.rst\n   :start-after: .. from\n\n:download:`it <tea.py>`',
    });
    expect(Object.keys(run.made)).toEqual(['index.rst']);
    expect(run.made['index.rst']!.markdown).toContain(
      '```py\n@hot\ndef brew():\n    pass\n```\n\n```py\nimport os\n# end\n```\n\n*Hot*',
    );
    expect(run.made['index.rst']!.attached).toEqual(['tea.py']);
  });

  test.each(['.env', '../outside.rst', 'index.rst', 'gone.rst'])(
    'leave a placeholder and a warning for %s',
    async (name) => {
      const page = await rst(`.. include:: ${name}`, files);
      expect(shown(page)).toBe(`Includes ${name}`);
      expect(messages(page)).toEqual([expect.stringContaining(`${name} was not included`)]);
    },
  );

  test('that multiply are refused', async () => {
    const levels = [...'abcd'].map(
      (name, level) => `.. |${name}| replace:: ${`|${'bcde'[level]}| `.repeat(60)}`,
    );
    const run = await site({
      'index.rst': 'Home',
      'big.rst': `${levels.join('\n')}\n.. |e| replace:: ${'x'.repeat(2000)}\n\n|a|`,
    });
    expect(run.skipped).toContainEqual({
      path: 'big.rst',
      reason: 'Its includes and substitutions make it too large',
    });
  });
});
