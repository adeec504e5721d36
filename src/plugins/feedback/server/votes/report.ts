import type { PageVotes, VoteReportQuery } from '../../../../contracts/feedback';
import type { Actor } from '../../../../contracts/roles';
import { all, sql } from '../../../../platform/db';
import { listPage, type Page } from '../../../../platform/paging';
import { inCollection, readable } from '../../../content/server';

export function voteReport(actor: Actor, query: VoteReportQuery): Promise<Page<PageVotes>> {
  const condition = all([
    readable(actor),
    query.collection !== undefined && inCollection(actor, query.collection),
  ]);
  return listPage(
    {
      select: sql`p.item_id, i.collection_id, i.title, p.helpful, p.unhelpful`,
      from: sql`FROM page_votes p JOIN items i ON i.document_id = p.item_id WHERE ${condition}`,
      sortable: { title: sql`lower(i.title)`, helpful: sql`p.helpful`, unhelpful: sql`p.unhelpful` },
      defaultSort: '-unhelpful',
      unique: sql`i.id`,
    },
    query,
  );
}
