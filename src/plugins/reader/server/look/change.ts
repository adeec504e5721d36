import type { Actor } from '../../../../contracts/roles';
import type { Site, SiteChange } from '../../../../contracts/site';
import { withoutPath } from '../../../../contracts/sub-path';
import { db, json, sql, type Sql } from '../../../../platform/db';
import { invalid } from '../../../../platform/problem';
import { hosting } from '../../../../settings';
import { recordChange } from '../../../access/server';
import { getPublished } from '../../../content/server';
import { nullIfAbsent } from '../absent';
import { loadSite, presentSite } from './site';

/** Runs the statements, and puts the look that they leave into the audit trail. */
export function commitLook(actor: Actor, statements: Sql[]): Promise<Site> {
  return db.transaction(async () => {
    for (const statement of statements) await db.run(statement);
    const site = await loadSite(actor);
    const snapshot = { name: site.name, ...site.look, pictures: site.pictures };
    await recordChange(actor, { kind: 'settings', refId: `site:${site.id}`, operation: 'update', snapshot });
    return presentSite(actor, site);
  });
}

export async function changeLook(actor: Actor, { name, ...look }: SiteChange): Promise<Site> {
  if (look.homeId && !(await getPublished(actor, look.homeId).catch(nullIfAbsent)))
    throw invalid('homeId', 'No published page has this id');
  const links = look.links?.map(({ label, url }) => ({ label, url: withoutPath(hosting.basePath, url) }));
  return commitLook(actor, [
    sql`UPDATE tenants SET name = coalesce(${name}, name), updated_at = now() WHERE document_id = ${actor.tenantId}`,
    sql`
      INSERT INTO site_looks (tenant_id, own) VALUES (${actor.tenantId}, ${json({ ...look, links })})
      ON CONFLICT (tenant_id) DO UPDATE SET own = site_looks.own || EXCLUDED.own`,
  ]);
}
