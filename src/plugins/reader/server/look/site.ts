import { readerUrl } from '../../../../contracts/addresses';
import { PICTURES_FOLDER } from '../../../../contracts/reader';
import type { Actor } from '../../../../contracts/roles';
import type { Site, SiteChange, SitePicture } from '../../../../contracts/site';
import { db, sql, untouched } from '../../../../platform/db';
import { notFound } from '../../../../platform/problem';
import { tenantSetting, type Tenant } from '../../../access/server';
import { getPublished } from '../../../content/server';
import { nullIfAbsent } from '../absent';

/** All that every view of a tenant's reader needs. */
export interface SiteRow extends Omit<Tenant, 'suspended'> {
  look: Omit<SiteChange, 'name'>;
  /** The start of each one's checksum. */
  pictures: Partial<Record<SitePicture, string>>;
  publicChat: boolean;
  /** Changes with any of the tenant's pages, sections and collections. */
  revision: string;
}

export async function loadSite({ tenantId }: Actor): Promise<SiteRow> {
  const site = await db.one<SiteRow>(
    sql`
      SELECT t.document_id AS id, t.slug, t.name, t.host,
        coalesce((SELECT own FROM site_looks WHERE tenant_id = t.document_id), '{}') AS look,
        (SELECT coalesce(jsonb_object_agg(kind, left(checksum, 16)), '{}') FROM site_pictures WHERE tenant_id = t.document_id) AS pictures,
        ${tenantSetting('publicChat', sql`t.document_id`)} AS public_chat,
        (SELECT coalesce(string_agg(mark, ' ' ORDER BY mark), '') FROM site_revisions WHERE tenant_id = t.document_id) AS revision
      FROM tenants t WHERE t.document_id = ${tenantId}`,
    {
      prepared: true,
      overtakes: untouched('tenants', 'site_looks', 'site_pictures', 'hub_settings', 'site_revisions'),
    },
  );
  if (!site) throw notFound('tenant');
  return site;
}

export async function presentSite(
  actor: Actor,
  { slug, name, host, look, pictures }: SiteRow,
): Promise<Site> {
  const { showName = true, accent = null, links = [], homeId } = look;
  const home = homeId ? await getPublished(actor, homeId).catch(nullIfAbsent) : null;
  const url = readerUrl(slug);
  const picture = (kind: SitePicture): Site[SitePicture] =>
    pictures[kind] === undefined ? null : { url: `${url}/${PICTURES_FOLDER}/${kind}-${pictures[kind]}` };
  return {
    name,
    url,
    host,
    showName,
    accent,
    links,
    home: home && { id: home.id, title: home.title, url: home.url },
    logo: picture('logo'),
    darkLogo: picture('darkLogo'),
    icon: picture('icon'),
  };
}

export async function getSite(actor: Actor): Promise<Site> {
  return presentSite(actor, await loadSite(actor));
}
