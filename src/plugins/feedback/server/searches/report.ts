import type { CountedSearch, SearchReportQuery } from '../../../../contracts/feedback';
import type { Actor } from '../../../../contracts/roles';
import { sql } from '../../../../platform/db';
import { listPage, type Page } from '../../../../platform/paging';
import { saveCounts } from './count';
import { IS_RECENT } from './forget';

export async function searchReport(actor: Actor, query: SearchReportQuery): Promise<Page<CountedSearch>> {
  await saveCounts();
  return listPage(
    {
      select: sql`query, count, missed, found`,
      from: sql`FROM (
        SELECT query, sum(count) AS count, sum(missed) AS missed,
          (array_agg(missed < count ORDER BY day DESC))[1] AS found
        FROM search_counts WHERE tenant_id = ${actor.tenantId} AND ${IS_RECENT} GROUP BY query) totals
        WHERE ${query.found === undefined ? sql`true` : sql`found = ${query.found}`}`,
      sortable: { count: sql`count`, missed: sql`missed`, query: sql`query` },
      defaultSort: '-count',
      unique: sql`query`,
    },
    query,
  );
}
