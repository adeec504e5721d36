import { LIMITS } from '../../../../contracts/limits';
import { db, sql } from '../../../../platform/db';
import { defineJob } from '../../../../platform/jobs';
import { TODAY } from './count';

export const IS_RECENT = sql`day > ${TODAY} - ${LIMITS.countedQueryDays}::int`;

/** Hourly, since a hub on a laptop is seldom running at night. */
export const forgetOldSearches = defineJob({
  name: 'feedback-forget-searches',
  cron: '10 * * * *',
  async run() {
    await db.run(sql`DELETE FROM search_counts WHERE NOT (${IS_RECENT})`);
  },
});
