import fc from 'fast-check';
import { renderMarkdown } from '../../../src/markdown';
import { byWords } from '../../../src/plugins/chat/server/excerpts/answering-first';
import { excerptAround } from '../../../src/plugins/chat/server/excerpts/excerpt';
import { excerptMarkdown } from '../../../src/plugins/chat/server/excerpts/excerpt-markdown';
import { sectionBlocks } from '../../../src/plugins/chat/server/excerpts/section-blocks';
import {
  QUOTE_CHARACTERS,
  quoteOf,
  statementsOf,
} from '../../../src/plugins/chat/server/excerpts/statements';

const FILLER = 'The office has plants and a kitchen. '.repeat(20);

function lead(markdown, question) {
  const { html, sections } = renderMarkdown(
    `# Top\n\nAbove.\n\n## Part\n\n${markdown}\n\n## Next\n\nBelow.`,
    {
      collectionUrl: '/ui/docs/a',
      slug: 'b',
    },
  );
  const all = statementsOf(sections[1].text, sectionBlocks(html, sections[1].id));
  return excerptMarkdown(excerptAround(all, byWords(all, question, 'Top › Part')[0].statement));
}

test.each([
  ['a sentence', 'How long is a backup kept?', 'Backups are kept for `35` days.'],
  ['the sentence that "They" points to', 'What expires monthly?', 'Keys are private. They expire monthly.'],
  ['a listing', 'How do I export a shelf?', 'Export it like this:\n\n````md\n```\nshelf export\n```\n````'],
  ['a list', 'Which formats are read?', 'These formats are read:\n\n- Word\n- PDF'],
  [
    'steps',
    'How do I unlock the vault?',
    'Do this:\n\n3. Find the key.\n   - It is brass.\n4. Unlock the vault.\n\n   ```sh\n   vault open\n   ```',
  ],
])('the lead can be %s', (_kind, question, answer) => {
  expect(lead(`${FILLER}\n\n${answer}\n\n${FILLER}`, question)).toBe(answer);
});

test('a row of a long table comes with its header', () => {
  const head = '| Size | Disks |\n| --- | --- |';
  const rows = Array.from({ length: 60 }, (_, n) => `| m${n}.large | ${n} x 2 GB |`);
  expect(lead([head, ...rows].join('\n'), 'How many disks has m41.large?')).toBe(
    `${head}\n| m41.large | 41 x 2 GB |`,
  );
});

test('a quote from plain text is a whole, bounded slice of it', () => {
  const pieces = fc.constantFrom('word ', 'End. ', '\n', '\n\n', '数据库。', '🚀', 'x'.repeat(300));
  const squeezed = (text) => text.replace(/\s+/g, ' ');
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 200, size: 'max' }), (some) => {
      const passage = `Start ${some.join('')}`;
      const all = statementsOf(passage);
      const quote = quoteOf(excerptAround(all, byWords(all, 'word end', '')[0].statement));
      expect(quote).not.toMatch(/^$|\p{Surrogate}/u);
      expect(quote.length).toBeLessThanOrEqual(QUOTE_CHARACTERS);
      expect(squeezed(passage)).toContain(squeezed(quote));
    }),
    { seed: 7, numRuns: 100 },
  );
});
