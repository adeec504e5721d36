import { tests } from 'commonmark-spec';
import { renderMarkdown } from '../../../src/markdown';
import { normalHtml } from './normal-html';

/** The examples that the hub renders otherwise, on purpose. docs/markdown.md gives the same reasons. */
const EXCEPTIONS: Record<string, number[]> = {
  'scripts, styles and form fields are dropped': [170, 171, 172, 176, 178, 180],
  'unknown attributes, classes and elements are dropped': [152, 153, 154, 164, 169, 614, 616, 617, 623],
  'an unknown address scheme makes no link': [598, 599, 601],
  'an unknown or unfinished tag is shown as text': [150, 156, 157, 158, 173, 201, 491, 524, 536, 613, 615],
  'badly nested HTML is balanced': [148],
  'a component is rendered': [163],
  'double brackets make a wikilink': [548, 590],
  'a bare address makes a link': [602, 608, 611],
};

const withTabs = (text: string): string => text.replaceAll('→', '\t');
const excepted = Object.values(EXCEPTIONS).flat();

function render({ markdown, html }: (typeof tests)[number]): { ours: string; theirs: string } {
  return { ours: normalHtml(renderMarkdown(withTabs(markdown)).html), theirs: normalHtml(withTabs(html)) };
}

test.each([...new Set(tests.map(({ section }) => section))])(
  'the examples of "%s" render as specified',
  (name) => {
    for (const example of tests.filter(
      ({ section, number }) => section === name && !excepted.includes(number),
    )) {
      const { ours, theirs } = render(example);
      expect([example.number, ours]).toEqual([example.number, theirs]);
    }
  },
);

test('of the 652 examples, exactly the listed ones differ', () => {
  const differing = tests.filter((example) => new Set(Object.values(render(example))).size > 1);
  expect(tests).toHaveLength(652);
  expect(differing.map(({ number }) => number)).toEqual(excepted.toSorted((a, b) => a - b));
});
