import type { Context } from 'koa';
import { db, sql, untouched } from '../../../../platform/db';
import { conflict, invalid } from '../../../../platform/problem';
import { publicUrl } from '../../../../settings';

/** A name with a dot, and no IP address. No other can be a tenant's. */
const DOMAIN = /^[a-z\d.-]{1,253}\.[a-z][a-z\d-]*$/;

function isHubs(host: string): boolean {
  return host === new URL(publicUrl()).hostname;
}

/** The slug of the tenant whose own host name the request came to. */
export async function tenantOfHost(ctx: Context): Promise<string | undefined> {
  const host = ctx.hostname.toLowerCase().replace(/\.$/, '');
  if (!DOMAIN.test(host) || isHubs(host)) return undefined;
  const [slug] = await db.column<string>(sql`SELECT slug FROM tenants WHERE host = ${host}`, {
    prepared: true,
    overtakes: untouched('tenants'),
  });
  return slug;
}

/** `publicUrl` for one tenant. It never comes from a request, whose Host header anyone can write. */
export function siteUrl({ host }: { host: string | null }): string {
  if (host === null) return publicUrl();
  return Object.assign(new URL(publicUrl()), { hostname: host }).href.replace(/\/$/, '');
}

export async function setHost(tenantId: string, host: string | null): Promise<void> {
  if (host !== null && isHubs(host))
    throw invalid('host', "This is the hub's own host name, from PUBLIC_URL");
  if (await db.one(sql`SELECT FROM tenants WHERE host = ${host} AND document_id <> ${tenantId}`))
    throw conflict('host_taken', `Another tenant has the host name ${host}.`);
  await db.run(sql`UPDATE tenants SET host = ${host} WHERE document_id = ${tenantId}`);
}
