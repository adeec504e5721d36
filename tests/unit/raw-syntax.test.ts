import { rawSyntax } from '../bench/raw-syntax';

describe("the benchmark's measure of raw syntax", () => {
  test.each([
    ['container', '::: tip'],
    ['template', '{% include note.html %}'],
    ['attributes', '{: .note }'],
    ['directive', '.. toctree::'],
    ['role', ':ref:`setup`'],
    ['component', '&lt;Card title="A"&gt;'],
    ['script', "import A from './a'"],
    ['markdown', '**bold**'],
    ['formula', '$$x$$'],
  ])('finds a stray %s mark, but not in code', (kind, mark) => {
    expect(rawSyntax(`<p>${mark}</p>`)).toMatchObject([{ kind }]);
    expect(rawSyntax(`<p>Write <code>${mark}</code> there.</p>`)).toEqual([]);
  });
});
