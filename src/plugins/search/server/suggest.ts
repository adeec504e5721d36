import { itemUrl } from '../../../contracts/addresses';
import type { Actor } from '../../../contracts/roles';
import type { LanguageChoice, Suggestion } from '../../../contracts/search';
import { db, sql, type Sql } from '../../../platform/db';
import { criteriaOf, type Filters } from './criteria';
import { parseQuery } from './keyword/parse-query';
import { fold } from './text/fold';

type Row = Omit<Suggestion, 'url'> & { slug: string; collectionSlug: string };

const MOST_WORDS = 12;
const FEW_LETTERS = 3;
/** Some of the titles will be hidden from the caller. */
const SPARE = 4;

function prefixOperand(form: string): string {
  return `'${form.replace(/['\\]/g, '$&$&')}':*`;
}

/** A few letters match thousands of titles. These would lead them all, and an index has them in order. */
function shortestBeginning(actor: Actor, typed: string, count: number): Sql {
  return sql`
    SELECT item FROM (
      SELECT item, folded FROM search_titles
      WHERE tenant_id = ${actor.tenantId} AND left(folded, 1) = left(${typed}, 1) AND folded ^@ ${typed}
      ORDER BY length(folded), folded, item LIMIT ${count}
    ) t GROUP BY item, folded ORDER BY length(folded), folded, item OFFSET 0`;
}

/** Published titles with words that begin as typed: those that begin so themselves first, then the shortest. */
export async function findTitles(
  actor: Actor,
  text: string,
  limit: number,
  filters: Pick<Filters, 'collection' | keyof LanguageChoice> = {},
): Promise<Suggestion[]> {
  const query = parseQuery(text);
  const prefixes = [...new Set(query.sequence)].slice(0, MOST_WORDS).map(prefixOperand);
  if (prefixes.length === 0) return [];
  const { condition } = await criteriaOf(actor, filters);
  const typed = fold(query.text);
  const readableOf = (titles: Sql): Promise<Row[]> =>
    db.rows(sql`
    SELECT i.* FROM (${titles}) t, LATERAL (
      SELECT i.document_id AS id, i.title, i.slug, i.collection_id, home.slug AS collection_slug, home.name AS collection_name
      FROM items i JOIN collections home ON home.document_id = i.collection_id
      WHERE i.id = t.item AND ${condition} OFFSET 0
    ) i LIMIT ${limit}`);
  const beginning =
    typed.length <= FEW_LETTERS ? await readableOf(shortestBeginning(actor, typed, limit * SPARE)) : [];
  const rows =
    beginning.length === limit
      ? beginning
      : await readableOf(sql`
      SELECT * FROM (
        SELECT DISTINCT item, folded FROM search_titles
        WHERE words @@ (SELECT ${prefixes.join('&')}::tsquery) AND tenant_id = ${actor.tenantId}
      ) t ORDER BY folded ^@ ${typed} DESC, strpos(folded, ${typed}) > 0 DESC, length(folded), folded, item OFFSET 0`);
  return rows.map(({ slug, collectionSlug, ...item }) => ({
    ...item,
    url: itemUrl(actor.tenantSlug, collectionSlug, slug),
  }));
}
