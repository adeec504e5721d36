import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { formatPage, parsePage, renderMarkdown, rewriteLinks, slugify } from '../../../src/markdown';

fc.configureGlobal({ seed: 7, numRuns: 400 });

function textOf(...fragments: string[]): fc.Arbitrary<string> {
  const noise = fc.string({ unit: 'binary', maxLength: 2 });
  const fragment = fc.oneof({ arbitrary: fc.constantFrom(...fragments), weight: 12 }, noise);
  return fc.array(fragment, { maxLength: 24, size: 'max' }).map((parts) => parts.join(''));
}

const file = fc
  .tuple(
    fc.constantFrom('', '---\n', '+++\n', '{"', '\uFEFF\n---\r\n'),
    textOf(
      ...[
        'title: ',
        'Tags: ',
        'weight: ',
        'lang: ',
        'review_by: ',
        'a: ',
        'b = ',
        '- ',
        '\n',
        '\n',
        '\n  ',
        'x',
        '1.10',
      ],
      ...[
        'en',
        '2027-03-25',
        '[',
        ']',
        '{',
        '}',
        '"',
        ', ',
        '&a ',
        '*a',
        '!!binary ',
        '#',
        '~',
        '"\\0"',
        '\ud800',
      ],
    ),
    fc.constantFrom('', '\n---\nText', '\n+++\n', '\n\nText'),
  )
  .map((parts) => parts.join(''));

const page = textOf(
  ...[
    '[t](a.md)',
    '![i](b.png)',
    '[[C|t]]',
    '<a href="d.md">',
    '</a>',
    '[r]',
    '\n[r]: e.md\n',
    '[t][a.b]',
    '[',
    '](',
    ')',
    ']',
  ],
  ...[
    '\n',
    '\n\n',
    ' ',
    '    ',
    '`',
    '```',
    '> ',
    '- ',
    '## ',
    '|',
    '\\',
    '*',
    'word',
    '{#id}',
    '<',
    '>',
    '"',
    '<!--',
    '-->',
  ],
  ...[
    ':::tip',
    '!!! note',
    '<Tab title="',
    '{{< note ',
    ' >}}',
    '<script>',
    '<img src=x ',
    'onerror=x',
    'javascript:',
  ],
);

test('any file is read into values that Postgres can store, and its text is lost only to front matter', () => {
  fc.assert(
    fc.property(file, (text) => {
      const parsed = parsePage(text);
      const stored = JSON.stringify(parsed);
      expect(JSON.parse(stored)).toEqual(parsed);
      expect(stored.replaceAll('\\\\', '')).not.toMatch(/\\u(?:0000|d[89a-f])/);
      if (text.endsWith('\n---\nText')) expect(parsed.body).toMatch(/Text$/);
    }),
  );
});

test('a page that was read from any file is read back the same from its export', () => {
  fc.assert(
    fc.property(file, (text) => {
      const parsed = parsePage(text);
      expect({ ...parsePage(formatPage(parsed)), warnings: [] }).toEqual({ ...parsed, warnings: [] });
    }),
  );
});

test('any title, tags, other keys and body survive an export', () => {
  const line = fc.string({ unit: 'grapheme' }).map((text) => `${text} :#'`.replace(/\s+/g, ' ').trim());
  const value = fc.jsonValue({ maxDepth: 3 }).map((json): unknown => JSON.parse(JSON.stringify(json)));
  const written = fc.record({
    title: line,
    tags: fc.uniqueArray(line),
    frontMatter: fc.record({ owner: value.filter((json) => !JSON.stringify(json).includes('__proto__')) }),
    body: fc.string({ unit: fc.constantFrom('---', '\n', 'a: b', ' ', '#') }),
  });
  fc.assert(
    fc.property(written, (fields) => {
      expect(parsePage(formatPage(fields))).toEqual({ ...fields, warnings: [] });
    }),
  );
});

test('rewriting the links of any page changes none of its words', () => {
  const words = (markdown: string): string[] => renderMarkdown(markdown).sections.map(({ text }) => text);
  const whole = fc.array(
    fc.constantFrom(
      ...[
        '[t](a.md)',
        '![i](b.png)',
        '[[C|t]]',
        '[[a_b *c*]]',
        '<a href="d.md">t</a>',
        '[r]',
        '\n\n[r]: e.md\n\n',
      ],
      ...[
        '\n',
        '\n\n',
        '\n\n    ',
        '`',
        '\n```\n',
        '\n> ',
        '\n- ',
        '\n## ',
        '\n:::tip\n',
        '\n!!! note\n    ',
        'word',
      ],
    ),
    { maxLength: 16, size: 'max' },
  );
  fc.assert(
    fc.property(whole, fc.string({ unit: 'grapheme-ascii' }), (parts, target) => {
      const markdown = parts.join(' ');
      expect(words(rewriteLinks(markdown, () => `/${target}`))).toEqual(words(markdown));
    }),
  );
});

test('a page whose links are all left alone comes back unchanged', () => {
  fc.assert(fc.property(page, (markdown) => rewriteLinks(markdown, () => null) === markdown));
});

test('no page renders a script, a handler or a repeated id', () => {
  fc.assert(
    fc.property(page, (markdown) => {
      const ids: string[] = [];
      const parser = new Parser({
        onopentagname: (name) => expect(name).not.toBe('script'),
        onattribute(name, value) {
          expect(`${name}=${value}`).not.toMatch(/^on|^style|^(?:href|src)=\s*javascript:/i);
          if (name === 'id') ids.push(value);
        },
      });
      parser.end(renderMarkdown(markdown).html);
      expect(ids).toEqual([...new Set(ids)]);
    }),
  );
});

test('the address of any title is its own address, and needs no more than percent-encoding', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (title) => {
      const slug = slugify(title);
      expect(slugify(slug)).toBe(slug);
      expect(slug).toMatch(/^[^\s/\\?#%.][^\s/\\?#%]*$/);
    }),
  );
});
