import fc from 'fast-check';
import type { Files } from '../../support/folders';
import { dryRun } from '../transfer/dry-run';

const AT = '/ui/docs/c';
const id = (n: number): string => `${n}`.padStart(4, 'a') + 'b'.repeat(24) + `${n}`.padStart(4, 'c');
const dashed = (n: number): string => id(n).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

function html(title: string, body: string, header = ''): string {
  return `<html><head><title>${title}</title><style>p {}</style></head><body><article class="page">
    <header><h1 class="page-title">${title}</h1>${header}</header><div class="page-body">${body}</div></article></body></html>`;
}

async function bySlug(files: Files): Promise<Record<string, string>> {
  const { made } = await dryRun(files);
  return Object.fromEntries(
    Object.values(made).map(({ slug, markdown }) => [slug, markdown.replace(/^# .*/, '').trim()]),
  );
}

describe('the tree', () => {
  test('pages lie below their parents, in the order of its blocks, with no id in a title or address', async () => {
    const link = (title: string, n: number): string => `[${title}](Team%20${id(1)}/${title}%20${id(n)}.md)`;
    const run = await dryRun({
      [`Team ${id(1)}.md`]: `# Team\n\nSee ${link('Pay', 2)}.\n\n${link('Trips', 3)}\n\n${link('Pay', 2)}`,
      [`Team ${id(1)}/Pay ${id(2)}.md`]: '# Pay: how & when',
      [`Team ${id(1)}/Trips ${id(3)}.md`]: 'No heading',
    });
    expect([run.name, run.tree()]).toEqual(['Team', [{ Team: ['Trips', 'Pay: how & when'] }]]);
    expect(run.pages.map(({ slug }) => slug).sort()).toEqual(['team', 'team/pay-how-when', 'team/trips']);
  });

  test('folders without ids, with short ids and with cut names find their pages', async () => {
    const long = 'A very long title that was cut';
    const run = await dryRun({
      [`Export-${dashed(9)}/Private & Shared/Notes ${id(2)}.md`]: '# Notes',
      [`Export-${dashed(9)}/Private & Shared/Notes ${id(1)}.md`]: '# Notes',
      [`Export-${dashed(9)}/Private & Shared/Notes/First ${id(3)}.md`]: '# First',
      [`Export-${dashed(9)}/Private & Shared/Notes aaa2-ccc2/Second ${id(4)}.md`]: '# Second',
      [`Export-${dashed(9)}/Sales ${id(8)}/${long} ${id(5)}.md`]: `# ${long} short`,
      [`Export-${dashed(9)}-Part-2/Sales ${id(8)}/${long.slice(0, 22)}/Third ${id(6)}.md`]: '# Third',
    });
    expect(run.tree()).toEqual([
      { Notes: ['First'] },
      { Notes: ['Second'] },
      { Sales: [{ [`${long} short`]: ['Third'] }] },
    ]);
    expect(run.order('notes-2')).toEqual(['notes-2/second']);
  });

  test("index.html gives the order and the workspace's name", async () => {
    const run = await dryRun({
      'index.html': `<ul id="id::${dashed(9)}"><p>Id: ${dashed(9)}</p><p>Workspace name: R&amp;D</p>
        <ul id="id::${dashed(2)}"></ul><ul id="id::${dashed(1)}"></ul></ul>`,
      [`A ${id(1)}.md`]: '# A',
      [`B ${id(2)}.md`]: '# B',
    });
    expect([run.name, run.tree(), run.skipped]).toEqual(['R&D', ['B', 'A'], []]);
  });

  test('a chain of long titles keeps its addresses within the limits', async () => {
    const names = Array.from({ length: 24 }, (_, n) => `P ${id(n)}`);
    const files = names.map((_, n) => [`${names.slice(0, n + 1).join('/')}.md`, `# ${'long '.repeat(30)}`]);
    const slugs = Object.keys(await bySlug(Object.fromEntries(files)));
    expect(slugs.filter((slug) => slug.length <= 600 && slug.split('/').length <= 20)).toHaveLength(24);
  });

  test('one such page among others loses its id, and links to it and from it work', async () => {
    expect(
      await bySlug({
        'README.md': `# Start\n\n[a](plans/Roadmap%20${id(1)}.md) [b](C%23%20notes.md)`,
        'C# notes.md': '# C#',
        [`plans/Roadmap ${id(1)}.md`]: '[b](../C%23%20notes.md) [c](../C#%20notes.md)',
      }),
    ).toEqual({
      index: `[a](${AT}/plans/roadmap) [b](${AT}/c-sharp-notes)`,
      'c-sharp-notes': '',
      'plans/roadmap': `[b](${AT}/c-sharp-notes) [c](${AT}/c-sharp-notes)`,
    });
  });
});

describe('Markdown', () => {
  const body = async (markdown: string): Promise<string | undefined> =>
    (await bySlug({ [`A ${id(1)}.md`]: `# A\n\n${markdown}`, [`1) #b ${id(2)}.md`]: '# B' })).a;

  test.each([
    ['a callout', '<aside>\n⚠️ Mind **this**\n\n</aside>', ':::warning\nMind **this**\n\n:::'],
    ['what an indented block holds', 'a\n\n    b\n\n- c\n    - d', 'a\n\nb\n\n- c\n    - d'],
    ['line breaks', 'a\nb\n\n| c |\n| --- |\n| d\ne |', 'a  \nb\n\n| c |\n| --- |\n| d<br>e |'],
    [
      'marks',
      'a ****b **c:**d [**e](https://example.com)**',
      'a b <strong>c:</strong>d **[e](https://example.com)**',
    ],
    ['a link with marks in its path', `[b](1)%20#b%20${id(2)}.md)`, `[b](${AT}/b)`],
    [
      'an address in Notion',
      `[https://www.notion.so/B-${id(2)}?pvs=21](https://www.notion.so/B-${id(2)}?pvs=21)`,
      `[B](${AT}/b)`,
    ],
    ['code as it is', `\`\`\`\n<aside>\n    ****a\n# b\n\`\`\``, `\`\`\`\n<aside>\n    ****a\n# b\n\`\`\``],
  ])('converts %s', async (_what, written, markdown) => {
    expect(await body(written)).toBe(markdown);
  });

  test('no word is lost, whatever stands around it', async () => {
    const marks = [
      '\n',
      '\n\n',
      '    ',
      '- ',
      '- [ ] ',
      '**',
      '****',
      '<aside>\n',
      '\n</aside>\n',
      '```',
      '| ',
      ' |',
      '[',
      '](x)',
      '💡',
      '# ',
      '$$',
    ];
    const texts = fc.sample(fc.array(fc.constantFrom(...marks), { maxLength: 16, size: 'max' }), {
      seed: 11,
      numRuns: 200,
    });
    const words = (parts: string[]): string =>
      parts.map((mark, n) => `${mark}${n % 2 ? '' : `w${n}w`}`).join('');
    const pages = await bySlug(
      Object.fromEntries(texts.map((parts, n) => [`P ${id(n)}.md`, `# P${n}\n\n.${words(parts)}`])),
    );
    for (const [n, parts] of texts.entries())
      expect(pages[`p${n}`]?.match(/w\d+w/g)).toEqual(words(parts).match(/w\d+w/g));
  });
});

describe('a database', () => {
  const files: Files = {
    [`Tasks ${id(1)}.csv`]: 'Name\nShip',
    [`Tasks ${id(1)}_all.csv`]: `\uFEFFName,Owner,After\r\nShip,Ann,"Plan, first (Tasks/Plan%20${id(4)}.md)"\r\nShip,"Bo|b\n$5",\r\n"Plan, first",,\r\nLoose,,`,
    [`Tasks/Ship ${id(2)}.md`]: '# Ship\n\nOwner: Bo|b\n$5\n\nText',
    [`Tasks/Ship ${id(3)}.md`]: `# Ship\n\nOwner: Ann\nAfter: Plan, first (Plan%20${id(4)}.md)`,
    [`Tasks/Plan ${id(4)}.md`]: '# Plan, first',
  };

  test('is a table whose rows link to their pages, which show their properties', async () => {
    const plan = `[Plan, first](${AT}/tasks/plan-first)`;
    expect(await bySlug(files)).toEqual({
      tasks: `| Name | Owner | After |
| --- | --- | --- |
| [Ship](${AT}/tasks/ship-2) | Ann | ${plan} |
| [Ship](${AT}/tasks/ship) | Bo\\|b<br>\\$5 |  |
| ${plan} |  |  |
| Loose |  |  |`,
      'tasks/ship': '| Property | Value |\n| --- | --- |\n| Owner | Bo\\|b<br>\\$5 |\n\nText',
      'tasks/ship-2': `| Property | Value |\n| --- | --- |\n| Owner | Ann |\n| After | ${plan} |`,
      'tasks/plan-first': '',
    });
    expect((await dryRun(files)).order('tasks')).toEqual(['tasks/ship-2', 'tasks/ship', 'tasks/plan-first']);
  });

  test('gives the same pages in another encoding, with other line ends and letter cases', async () => {
    const saved = Object.entries(files).map(([path, text]) => [
      path.replace(/\.\w+$/, (extension) => extension.toUpperCase()),
      Buffer.from(`\uFEFF${String(text).replace('\uFEFF', '').replace(/\r?\n/g, '\r\n')}`, 'utf16le'),
    ]);
    expect(await bySlug(Object.fromEntries(saved))).toEqual(await bySlug(files));
  });

  test('that cannot be read is attached, with a warning', async () => {
    const { made } = await dryRun({ [`Tasks ${id(1)}.csv`]: 'Name\n"Ship' });
    expect(Object.values(made)).toMatchObject([
      {
        attached: [expect.stringMatching(/\/Tasks\.csv$/)],
        warnings: [{ message: expect.stringContaining('cannot be read') }],
      },
    ]);
  });
});

describe('HTML', () => {
  const body = async (content: string, header?: string): Promise<string | undefined> =>
    (
      await bySlug({
        [`A ${id(1)}.html`]: html('A', content, header),
        [`B ${id(2)}.html`]: html('B', `<h1 id="${dashed(7)}">Goals</h1>`),
      })
    ).a;

  test.each([
    [
      'lists',
      '<ul class="bulleted-list"><li>a</li></ul><ul class="bulleted-list"><li>b</li></ul>',
      '- a\n- b',
    ],
    [
      'tasks',
      '<ul class="to-do-list"><li><div class="checkbox checkbox-on"></div> <span>a</span></li></ul>',
      '- [x] a',
    ],
    [
      'a toggle',
      '<ul class="toggle"><li><details open><summary>a</summary><p>b</p></details></li></ul>',
      '> [!DETAILS]- a\n> b',
    ],
    [
      'a callout',
      '<figure class="callout"><div><span class="icon">💡</span></div><div>a</div></figure>',
      '> [!TIP]\n> a',
    ],
    [
      'a formula',
      '<figure class="equation"><math><annotation>a % b\nc</annotation></math></figure>',
      '$$\na % b\nc\n$$',
    ],
    ['a link to a heading', `<a href="https://www.notion.so/${id(2)}#${id(7)}">a</a>`, `[a](${AT}/b#goals)`],
    ['a link to another block', `<a href="B%20${id(2)}.html#${id(8)}">a</a>`, `[a](${AT}/b)`],
  ])('converts %s', async (_what, written, markdown) => {
    expect(await body(written)).toBe(markdown);
  });

  test("a row's properties come first", async () => {
    const people = '<span class="user"><span class="icon">A</span>Ann</span><span class="user">Bob</span>';
    expect(
      await body('<p>a</p>', `<table class="properties"><tr><th>Owner</th><td>${people}</td></tr></table>`),
    ).toBe('| Property | Value |\n| --- | --- |\n| **Owner** | Ann, Bob |\n\na');
  });

  test('a file takes the name that its link gives', async () => {
    const { made } = await dryRun({
      [`A ${id(1)}.html`]: html('A', `<a href="A%20${id(1)}/----.txt">γάτα.txt</a>`),
      [`A ${id(1)}/----.txt`]: 'Text',
    });
    expect(Object.values(made)).toMatchObject([
      { attached: [expect.stringMatching(/\/γάτα\.txt$/)], brokenLinks: [] },
    ]);
  });
});
