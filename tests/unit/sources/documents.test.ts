import iconv from 'iconv-lite';
import { PNG } from '../../support/api';
import { paragraph, pdfOf, picture, text, wordOf, wordPart, wordPicture } from '../../support/documents';
import type { Files } from '../../support/folders';
import { dryRun } from '../transfer/dry-run';

async function pageOf(name: string, bytes: string | Buffer) {
  const page = (await dryRun({ [name]: bytes })).made[name]!;
  return { ...page, body: page.markdown.replace(/\s*(?:---\s+)?Original: .*\n$/, '') };
}

describe('Word', () => {
  const level = (at: number, format: string, label: string, start = 1): string =>
    `<w:lvl w:ilvl="${at}"><w:start w:val="${start}"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${label}"/></w:lvl>`;
  const DESIGNS = [
    level(0, 'decimal', '%1.') + level(1, 'decimal', '%1.%2'),
    level(0, 'upperLetter', 'Annex %1') + level(1, 'lowerRoman', '%1-%2', 4),
    level(0, 'bullet', '•') + level(1, 'bullet', '◦'),
    level(0, 'bullet', '☒'),
    level(0, 'bullet', ' '),
  ];
  const [STEPS, ANNEXES, BULLETS, TICKS, BLANKS, MORE_STEPS, FROM_SEVEN] = [0, 1, 2, 3, 4, 5, 6].map(
    (at) => `${at + 1}`,
  ) as [string, string, string, string, string, string, string];
  const list = (id: string | number, design: number, rest = ''): string =>
    `<w:num w:numId="${id}"><w:abstractNumId w:val="${design}"/>${rest}</w:num>`;
  const PARTS: Files = {
    'word/numbering.xml': wordPart(
      'numbering',
      DESIGNS.map((levels, at) => `<w:abstractNum w:abstractNumId="${at}">${levels}</w:abstractNum>`).join(
        '',
      ) +
        DESIGNS.map((_, at) => list(at + 1, at)).join('') +
        list(MORE_STEPS, 0) +
        list(FROM_SEVEN, 0, '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride>'),
    ),
    'word/styles.xml': wordPart(
      'styles',
      `<w:style w:type="paragraph" w:styleId="Title"><w:name w:val="Title"/></w:style>
       <w:style w:type="paragraph" w:styleId="By"><w:name w:val="Author"/><w:basedOn w:val="Title"/></w:style>
       <w:style w:type="paragraph" w:styleId="K2"><w:name w:val="Überschrift 2"/></w:style>`,
    ),
    'word/p.png': PNG,
  };

  function item(words: string, id: string, depth = 0, style = 'List'): string {
    const numbering = `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="${id}"/></w:numPr>`;
    return paragraph(words, style).replace('</w:pPr>', `${numbering}$&`);
  }

  function row(cells: string[], properties = ''): string {
    const written = cells.map((words) => `<w:tc>${paragraph(words)}</w:tc>`);
    return `<w:tr><w:trPr>${properties}</w:trPr>${written.join('')}</w:tr>`;
  }

  async function word(...blocks: string[]) {
    return pageOf('a.docx', await wordOf(blocks.join(''), PARTS, { p: 'p.png', far: 'file:///p.png' }));
  }

  test('the title leaves the text, its author does not become a heading, and styles count in any language', async () => {
    expect(
      await word(paragraph('Pump', 'Title'), paragraph('Ann', 'By'), paragraph('Care', 'K2')),
    ).toMatchObject({
      title: 'Pump',
      body: 'Ann\n\n## Care',
    });
  });

  test('headings keep the numbers that Word shows', async () => {
    const { toc } = await word(
      item('Use', STEPS, 0, 'Heading1'),
      item('Start', STEPS, 1, 'Heading2'),
      item('Care', STEPS, 0, 'Heading1'),
      item('Oil', STEPS, 1, 'Heading2'),
      item('Parts', ANNEXES, 0, 'Heading1'),
      item('Seals', ANNEXES, 1, 'Heading2'),
    );
    expect(toc.map((heading) => heading.text)).toEqual([
      '1. Use',
      '1.1 Start',
      '2. Care',
      '2.1 Oil',
      'Annex A Parts',
      'A-iv Seals',
    ]);
  });

  test.each([
    ['nested items', [item('a', BULLETS), item('b', BULLETS, 1)], '- a\n  - b'],
    [
      'steps around a note',
      [item('a', STEPS), paragraph('Note'), item('b', MORE_STEPS)],
      '1. a\n\nNote\n\n2. b',
    ],
    ['a stated start', [item('a', FROM_SEVEN), item('b', FROM_SEVEN)], '7. a\n8. b'],
    ['a list that starts indented', [item('a', BULLETS, 1), item('b', BULLETS, 1)], '- a\n- b'],
    ['ticked boxes', [item('a', TICKS)], '- [x] a'],
    ["an item's second paragraph", [item('a', STEPS), item('b', BLANKS)], '1. a\n\nb'],
    ['code', [paragraph('a *b*', 'Code'), paragraph('  c', 'Code')], '```\na *b*\n  c\n```'],
    [
      'a row that starts a column in',
      [`<w:tbl>${row(['A', 'B'])}${row(['b'], '<w:gridBefore w:val="1"/>')}</w:tbl>`],
      '| A | B |\n| --- | --- |\n|  | b |',
    ],
    [
      'an equation',
      ['<w:p><m:oMath><m:f><m:num><m:t>a</m:t></m:num><m:den><m:t>b</m:t></m:den></m:f></m:oMath></w:p>'],
      '$\\frac{a}{b}$',
    ],
    [
      'tracked changes',
      [
        '<w:p><w:del><w:r><w:delText>old</w:delText></w:r></w:del><w:ins><w:r><w:t>new</w:t></w:r></w:ins></w:p>',
      ],
      'new',
    ],
  ])('converts %s', async (_, blocks, markdown) => {
    expect((await word(...blocks)).body).toBe(markdown);
  });

  test('a picture inside the file is attached, and one outside it is not read', async () => {
    const { attached, warnings } = await word(wordPicture('p'), wordPicture('far', 'link'));
    expect(attached.toSorted()).toEqual(['a.docx', expect.stringMatching(/^picture-\w+\.png$/)]);
    expect(warnings).toMatchObject([{ message: expect.stringContaining('outside the file') }]);
  });
});

describe('PDF', () => {
  const PROSE = 'The valve lets the water through, and it needs care as any valve does.';
  const pdf = (...pages: string[][]) => pageOf('a.pdf', pdfOf(pages.map((lines) => lines.join(''))));

  test('gives its title, headings, lists, code and pictures', async () => {
    const { title, body } = await pdf([
      text(72, 90, 'The valve', 24),
      text(72, 140, 'Care', 16),
      text(72, 170, PROSE),
      text(72, 200, '1. Close it'),
      text(72, 214, '2. Oil it'),
      text(72, 250, 'valve --open', 10, 'M'),
      picture(72, 300, 90, 60),
    ]);
    expect([title, ...body.split('\n\n')]).toEqual([
      'The valve',
      '## Care',
      PROSE,
      '1. Close it\n2. Oil it',
      '```\nvalve --open\n```',
      expect.stringMatching(/^!\[\]\(\/api\/attachments\//),
    ]);
  });

  test('words that stand in columns become a table', async () => {
    const rows = [
      ['Part', 'Size', 'Price'],
      ['Seal', '12', '3'],
      ['Bolt', '8', '1'],
    ].flatMap((cells, at) =>
      cells.map((words, column) => text(72 + 120 * column, 200 + 16 * at, words, 10, at ? 'R' : 'B')),
    );
    expect((await pdf([text(72, 150, PROSE), ...rows])).body).toContain(
      '| Part | Size | Price |\n| --- | --- | --- |\n| Seal | 12 | 3 |\n| Bolt | 8 | 1 |',
    );
  });

  test('what every page repeats at its edges is left out', async () => {
    const pages = ['First', 'Second', 'Third', 'Fourth'].map((words, at) => [
      text(72, 30, 'Valve manual', 8),
      text(72, 300, `${words}: ${PROSE}`),
      text(300, 770, `${at + 1}`, 8),
    ]);
    const { body } = await pdf(...pages);
    expect(body).toMatch(/^First[^]*Fourth/);
    expect(body).not.toMatch(/Valve manual|\d/);
  });

  test('a number that is tagged apart from its paragraph still makes an item', async () => {
    const marked = (id: number, drawn: string): string => `/P <</MCID ${id}>> BDC ${drawn} EMC\n`;
    const tag = (role: string, kids: string): string => `<< /S /${role} /P 100 0 R /Pg 10 0 R /K ${kids} >>`;
    const file = pdfOf([marked(0, text(72, 200, '1.')) + marked(1, text(90, 200, PROSE))], {
      catalog: '/StructTreeRoot 100 0 R',
      page: '/StructParents 0',
      objects: [
        '<< /Type /StructTreeRoot /K [101 0 R] /ParentTree << /Nums [0 [103 0 R 104 0 R]] >> >>',
        tag('L', '[102 0 R]'),
        tag('LI', '[103 0 R 104 0 R]').replace('100', '101'),
        tag('Lbl', '0').replace('100', '102'),
        tag('P', '1').replace('100', '102'),
      ],
    });
    expect((await pageOf('a.pdf', file)).body).toBe(`1. ${PROSE}`);
  });

  test('the heading of a list of contents is not the title', async () => {
    expect((await pdf([text(72, 90, 'Contents', 24), text(72, 140, PROSE)])).title).toBe('a');
  });
});

describe('HTML', () => {
  const PROSE = 'The tank holds the water until the valve lets it through. '.repeat(9).trim();

  test("a site's menus and footer are left out, also where a badge has the article's class", async () => {
    const page = `<nav>Menu</nav><main><a href="/de">Deutsch</a><div class="markdown-body">New</div>
      <div class="markdown-body"><h1>Tank</h1><p>${PROSE}</p></div></main><footer>Imprint</footer>`;
    expect(await pageOf('a.html', page)).toMatchObject({ title: 'Tank', body: PROSE });
  });

  test.each([
    '<link rel="canonical" href="https://example.com/wiki/tank">',
    '<base href="https://example.com/wiki/">',
    '<!-- saved from url=(0029)https://example.com/wiki/tank -->',
  ])('a page by itself with %s links to its site', async (head) => {
    expect((await pageOf('a.html', `${head}<p><a href="valve">a</a> <a href="/b#c">b</a></p>`)).body).toBe(
      '[a](https://example.com/wiki/valve) [b](https://example.com/b#c)',
    );
  });

  test("Word's web page gives its title and its lists", async () => {
    const item = (sign: string, words: string, style: string): string =>
      `<p class=MsoListParagraph style='${style}'><![if !supportLists]><span>${sign}<span
      style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp; </span></span><![endif]>${words}<o:p></o:p></p>`;
    const page = `<p class=MsoTitle>Tank</p><h1>Care</h1>${item('1.', 'a', 'mso-list:l0 level1')}
      ${item('o', 'b', 'margin-left:1.0in')}${item('2.', 'c', '')}<p class=MsoNormal>Then</p>${item('·', 'd', '')}`;
    expect(await pageOf('a.htm', page)).toMatchObject({
      title: 'Tank',
      body: '## Care\n\n1. a\n   - b\n2. c\n\nThen\n\n- d',
    });
  });

  test("Google Docs' web page gives its title, bold words, lists and real links", async () => {
    const page = `<style>p{margin:0}.c1{font-weight:700}.c2{color:red}</style><p class="c2 title">Tank</p>
      <ol class="lst-kix_a-0 start" start="1"><li><span class="c2 c1">a</span></li></ol>
      <ul class="lst-kix_a-1 start"><li>b</li></ul><ol class="lst-kix_a-0" start="2"><li>
      <a href="https://www.google.com/url?q=https://example.com/c&amp;sa=D">c</a></li></ol>`;
    expect(await pageOf('a.html', page)).toMatchObject({
      title: 'Tank',
      body: '1. **a**\n   - b\n2. [c](https://example.com/c)',
    });
  });

  test('pages that come together link to one another', async () => {
    const { made } = await dryRun({
      'a.html': '<link rel="canonical" href="https://example.com/a.html"><a href="b.html">b</a>',
      'b.html': '<p>B</p>',
    });
    expect(made['a.html']?.markdown).toContain('[b](/ui/docs/c/b)');
  });

  test.each(['koi8-r', 'shift_jis', 'windows-1251'])(
    'a page that says it is in %s is read so',
    async (name) => {
      const page = iconv.encode(`<META CHARSET=${name}><H1>Бак</H1>\r\n<P>Вода`, name);
      expect(await pageOf('A.HTM', page)).toMatchObject({ title: 'Бак', body: 'Вода' });
    },
  );
});

test('a document that a page links to stays its attachment, and a site publishes none by itself', async () => {
  const files = { 'a.md': '[b](b.pdf)', 'b.pdf': pdfOf([text(72, 72, 'B')]), 'c.html': '<p>C</p>' };
  const { made } = await dryRun(files);
  expect([Object.keys(made), made['a.md']?.attached]).toEqual([['a.md', 'c.html'], ['b.pdf']]);
  const site = await dryRun({ ...files, 'mkdocs.yml': 'site_name: S\ndocs_dir: .' });
  expect(Object.keys(site.made)).toEqual(['a.md']);
});
