import fc from 'fast-check';
import { renderMarkdown, rewriteLinks } from '../../../src/markdown';
import { FORMULA_LIMITS } from '../../../src/markdown/limits';

const html = (markdown: string): string => renderMarkdown(markdown).html.trim();
const drawn = (markdown: string): string[] => html(markdown).match(/<math.*?<\/math>/gs) ?? [];
const SQUARE = /<msup><mi>c<\/mi><mn[^>]*>2<\/mn><\/msup>/;

test.each([
  'So $E=mc^2$.',
  'So $`E=mc^2`$.',
  'So $$E=mc^2$$ holds.',
  'So $ E=mc^2 $ holds.',
  'So \\(E=mc^2\\).',
  'So \\\\( E=mc^2 \\\\).',
  '能量$E=mc^2$守恒',
  'For $5, see $E=mc^2$',
  '| a |\n| - |\n| $E=mc^2$ |',
])('%j has a formula in its line', (markdown) => {
  expect(drawn(markdown)).toEqual([expect.stringMatching(SQUARE)]);
  expect(html(markdown)).not.toContain('display="block"');
});

test.each([
  '$$E=mc^2$$',
  'So\n$$\nE\n=\nmc^2\n$$\nholds.',
  '$$\nE=mc^2\n\n+ 0\n$$ (energy)',
  '```math\nE=mc^2\n```',
  '\\[\nE=mc^2\n\\]',
  '\\[E=mc^2\\]',
  '> - $$E =\n>   mc^2$$',
  '\\begin{align}\nE &= mc^2 \\\\\n- E &= 0\n\\end{align}',
])('%j has a formula set apart', (markdown) => {
  expect(drawn(markdown)).toEqual([expect.stringMatching(SQUARE)]);
  expect(html(markdown)).toContain('<math display="block"');
});

test.each([
  '$x$',
  'the $n$th',
  '$a_1 * b_1 * c$',
  '$[0, 1)$',
  '$f(x) = 2x$',
  '$x^*$',
  '$\\{a\\}$',
  '$a<b$',
  '$T_{max}$',
])('%s is a formula', (markdown) => expect(drawn(markdown)).toHaveLength(1));

test.each([
  'costs $5 and $10',
  'from $5-$10, or 5$ and 10$',
  'pay $5 or 6$',
  '$HOME/$USER',
  '$PATH:$(pwd) and ${a}${b}',
  'in $PROJECT_DIR$/src, with $name$',
  'the topic $aws/things/$ and $.detail.$',
  '$env:TEMP\\logs\\$ here',
  'rated $$ to $$$',
  'between $$ and $$, as $h%04$',
  '$$ is the process, and $$ again',
  '价格$5，折扣$。',
])('%j stays text', (text) =>
  expect(renderMarkdown(text).html.replace('\\$', '$')).toBe(`<p>${text.replace('\\$', '$')}</p>\n`),
);

test.each([
  ['\\$x\\$ and `$x$`', '$x$ and <code>$x$</code>'],
  ['the file\\(s\\) \\(a\\) \\[1\\]', 'the file(s) (a) [1]'],
  ['arn:$\\{Partition\\}:s3:$\\{Id\\}$\\{Id\\}', 'arn:${Partition}:s3:${Id}${Id}'],
  ['16 \\(2^16\\)', '16 (2^16)'],
  ['It is small \\(2^8\\)\\. So is this\\.', 'It is small (2^8). So is this.'],
  ['\\(for example, 2^31\\)', '(for example, 2^31)'],
  ['\\(C:\\\\Users\\\\me\\) \\(max\\_size\\)', '(C:\\Users\\me) (max_size)'],
])('the escapes in %j are only escapes', (markdown, shown) => expect(html(markdown)).toBe(`<p>${shown}</p>`));

test('a bare letter in brackets is a formula in a page that writes others so', () => {
  expect(drawn('Let \\(x\\) be\n\n\\(\\frac{a}{b}\\).')).toHaveLength(2);
});

test('a formula that cannot be read is shown as its source', () => {
  expect(html('So $\\nosuch{a<b}$.')).toBe('<p>So $\\nosuch{a&lt;b}$.</p>');
  expect(html('$$\n\\frac{a\n$$')).toBe('<pre><code class="language-math">\\frac{a\n</code></pre>');
});

test('search reads a formula as its source, and the contents list as its signs', () => {
  const { toc, sections } = renderMarkdown('## The $\\alpha^2$ rule\n\nSo $a_1$.\n\n$$\\sqrt{b}$$');
  expect(toc).toEqual([{ level: 2, text: 'The α^2 rule', id: 'the-alpha2-rule' }]);
  expect(sections[0]?.text).toBe('So $a_1$.\n\n\\sqrt{b}');
});

test('brackets in a formula are no links', () => {
  const page = '$\\sqrt[3](x)$ and $$[[a,b]] = c$$';
  expect(rewriteLinks(page, () => '/moved')).toBe(page);
});

test('a macro holds for the rest of its page and for no other', () => {
  const defining = '$$\\newcommand{\\sq}[2][2]{#2^#1} \\def\\light{c}$$\n\n';
  expect(drawn(`${defining}$\\sq\\light$`)).toEqual([expect.stringMatching(SQUARE)]);
  expect(drawn('$\\sq\\light$')).toEqual([]);
});

test('colours, boxes and rules need no inline style', () => {
  const page = html('$$\\color{red}{a} \\boxed{b} \\begin{array}{c|c} 1 & 2 \\end{array}$$');
  expect(page).not.toContain(' style=');
  for (const part of ['mathcolor="', 'tml-rule"', 'tml-rule-right']) expect(page).toContain(part);
});

test.each([
  ['is too long', 'a+'.repeat(FORMULA_LIMITS.characters)],
  ['calls itself', '\\def\\a{\\a}\\a'],
  ['doubles itself', '\\def\\a#1{\\a{#1#1}}\\a x'],
  ['defines by other means', '\\edef\\a{xx}\\edef\\a{\\a\\a}\\a'],
  ['nests too deeply', `${'\\sqrt{'.repeat(1_000)}a${'}'.repeat(1_000)}`],
  ['is built over and over', `${'\\cancelto{0}{'.repeat(30)}a${'}'.repeat(30)}`],
  ['asks for endless columns', '\\begin{alignat}{999999999}a\\end{alignat}'],
  ['has millions of cells', `\\begin{matrix}${'&'.repeat(3_000)}${'\\\\'.repeat(3_000)}\\end{matrix}`],
  ['links', '\\href{javascript:alert(1)}{a}'],
])('a formula that %s is shown as its source', (_name, tex) => {
  expect(html(`\`\`\`math\n${tex}\n\`\`\``)).toMatch(/^<pre><code class="language-math">/);
});

test('formulas past the limit of a page stay as their source', () => {
  const formula = `$$\\text{${'a'.repeat(FORMULA_LIMITS.page / 25 - 8)}}$$\n\n`;
  expect(drawn(formula.repeat(30))).toHaveLength(25);
});

test.each([
  ['<math><mfrac><mi>a</mi><mn>2</mn></mfrac></math>', '<math><mfrac><mi>a</mi><mn>2</mn></mfrac></math>'],
  [
    '<math href="javascript:x" style="top:0"><mi onclick="x" class="dialog">a</mi></math>',
    '<math><mi>a</mi></math>',
  ],
  [
    '<math><maction><mi>a</mi></maction><annotation-xml><img src=x></annotation-xml></math>',
    '<math><mi>a</mi></math>',
  ],
  ['<math><mtext><mglyph><style><img src=x></style></mglyph></mtext></math>', '<math><mtext></mtext></math>'],
  ['wait <ms> long', 'wait &lt;ms&gt; long'],
])('of the MathML %s, %s is kept', (markup, kept) => expect(html(markup)).toBe(`<p>${kept}</p>`));

test('no mix of marks and TeX fails, styles the page or loses the words around it', () => {
  const parts =
    '$ $$ \\( \\) \\[ \\] { } ^ _ x 1 & \\\\ \\frac \\text{ \\def\\a \\a #1 \\color{red} \\label{ " < `'.split(
      ' ',
    );
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts, ' ', '\n'), { maxLength: 20, size: 'max' }), (middle) => {
      const page = html(`Kiwi ${middle.join('')}\n\nMango`);
      expect(page).toMatch(/Kiwi[^]*Mango/);
      expect(page).not.toMatch(/<[^>]* style=/);
    }),
    { seed: 7, numRuns: 500 },
  );
});
