import type { Hub } from './hub';

type Counts = Record<string, number>;

const K1 = 1.2;
const B = 0.75;
const PAGES_PER_STATEMENT = 200;

/** Postgres's English stems and stop words, with words cut at anything but letters and digits. */
function countsOf(text: string): string {
  return `(SELECT coalesce(json_object_agg(lexeme, cardinality(positions)), '{}')
    FROM unnest(to_tsvector('english', regexp_replace(${text}, '[^[:alnum:]]+', ' ', 'g'))))`;
}

/** Textbook BM25 over the title and text of every page, with every word of the query. It shares no ranking code with the hub. */
export async function plainBm25(hub: Hub): Promise<(q: string) => Promise<string[]>> {
  const pages: { id: number; path: string; counts: Counts }[] = [];
  for (let more = true; more;) {
    const rows = await hub.query<(typeof pages)[number]>(
      `SELECT id, source_path AS path, ${countsOf(`concat(title, ' ', (
          SELECT string_agg(concat(b.headings ->> -1, ' ', b.text), ' ')
          FROM search_documents d JOIN search_blocks b ON b.document = d.id WHERE d.item = i.id))`)} AS counts
      FROM (SELECT * FROM items WHERE id > $1 ORDER BY id LIMIT ${PAGES_PER_STATEMENT}) i`,
      [pages.at(-1)?.id ?? 0],
    );
    pages.push(...rows);
    more = rows.length > 0;
  }
  const lengths = pages.map(({ counts }) => Object.values(counts).reduce((sum, count) => sum + count, 0));
  const average = lengths.reduce((sum, length) => sum + length, 0) / pages.length;
  const postings = new Map<string, [path: string, earned: number][]>();
  pages.forEach(({ path, counts }, place) => {
    const norm = K1 * (1 - B + (B * (lengths[place] ?? 0)) / average);
    for (const [term, count] of Object.entries(counts)) {
      if (!postings.has(term)) postings.set(term, []);
      postings.get(term)?.push([path, count / (count + norm)]);
    }
  });

  return async (q) => {
    const [asked] = await hub.query<{ counts: Counts }>(`SELECT ${countsOf('$1')} AS counts`, [q]);
    const scores = new Map<string, number>();
    for (const [term, count] of Object.entries(asked?.counts ?? {})) {
      const found = postings.get(term) ?? [];
      const weight = count * Math.log(1 + (pages.length - found.length + 0.5) / (found.length + 0.5));
      for (const [path, earned] of found) scores.set(path, (scores.get(path) ?? 0) + weight * earned);
    }
    return [...scores].sort((a, b) => b[1] - a[1]).map(([path]) => path);
  };
}
