import type { Hub } from './hub';

export const COPIES = 10;
/** Added to a row's number for each copy. It is above every number of the first. */
const STEP = 1_000_000;

const suffixed = (column: string): string => `${column} || 'c' || $1`;
const shifted = (column: string): string => `${column} + $1::int * ${STEP}`;
const TENANT = { tenant_id: '$2' };

/** Each table, with what differs in a copy. */
const TABLES: Record<string, Record<string, string>> = {
  collections: { ...TENANT, id: shifted('id'), document_id: suffixed('document_id'), slug: suffixed('slug') },
  collection_addresses: { ...TENANT, slug: suffixed('slug'), collection_id: suffixed('collection_id') },
  items: {
    ...TENANT,
    id: shifted('id'),
    document_id: suffixed('document_id'),
    collection_id: suffixed('collection_id'),
  },
  item_versions: {
    ...TENANT,
    id: shifted('id'),
    document_id: suffixed('document_id'),
    item_id: suffixed('item_id'),
  },
  search_documents: { ...TENANT, id: shifted('id'), item: shifted('item') },
  search_blocks: { ...TENANT, document: shifted('document') },
  search_titles: { ...TENANT, document: shifted('document'), item: shifted('item') },
};
const MOVED = ['collections', 'collection_addresses', 'items', 'search_documents', 'search_titles'];
const ORIGINAL: Record<string, string> = {
  collection_addresses: `collection_id IN (SELECT document_id FROM collections WHERE id < ${STEP})`,
  search_blocks: `document < ${STEP}`,
  search_titles: `document < ${STEP}`,
};

async function tenantId(hub: Hub, slug: string): Promise<string> {
  const find = async (): Promise<string | undefined> =>
    (await hub.query<{ id: string }>('SELECT document_id AS id FROM tenants WHERE slug = $1', [slug]))[0]?.id;
  return (
    (await find()) ??
    (await hub.admin.call('POST /api/super-admin/tenants', { body: { slug, name: slug } })).id
  );
}

/** Copies the hub's pages, row by row, until it has them ten times. An import of as many would take half an hour. */
export async function multiply(hub: Hub): Promise<void> {
  const tenant = await tenantId(hub, 'default');
  for (let copy = 1; copy < COPIES; copy += 1) {
    if ((await hub.query('SELECT FROM search_titles WHERE document > $1 LIMIT 1', [copy * STEP])).length > 0)
      continue;
    for (const [table, changes] of Object.entries(TABLES)) {
      const columns = await hub.query<{ name: string }>(
        `SELECT attname AS name FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum`,
        [table],
      );
      await hub.query(
        `INSERT INTO ${table} SELECT ${columns.map(({ name }) => changes[name] ?? `"${name}"`).join()}
        FROM ${table} WHERE ${ORIGINAL[table] ?? `id < ${STEP}`}`,
        [String(copy), tenant],
      );
    }
  }
}

/** Puts each copy in a tenant of its own, or all in the default one. Gives the tenants' slugs. */
export async function arrange(hub: Hub, isApart: boolean): Promise<string[]> {
  const slugs = Array.from({ length: COPIES }, (_, copy) =>
    isApart && copy > 0 ? `copy-${copy}` : 'default',
  );
  const home = await tenantId(hub, 'default');
  for (const [copy, slug] of slugs.entries()) {
    const tenant = await tenantId(hub, slug);
    const moves = MOVED.map((table) => {
      const rows =
        table === 'collection_addresses'
          ? `collection_id IN (SELECT document_id FROM collections WHERE id / ${STEP} = ${copy})`
          : `${table === 'search_titles' ? 'document' : 'id'} BETWEEN ${copy * STEP} AND ${(copy + 1) * STEP - 1}`;
      return `UPDATE ${table} SET tenant_id = '${tenant}' WHERE ${rows} AND tenant_id <> '${tenant}';`;
    });
    // Keys between the tables would refuse each step by itself.
    await hub.query(`SET session_replication_role = replica; ${moves.join(' ')}`);
    await hub.query(
      `INSERT INTO search_words SELECT $1::text, word, term FROM search_words
      WHERE tenant_id = $2 AND NOT EXISTS (SELECT FROM search_words WHERE tenant_id = $1::text)`,
      [tenant, home],
    );
  }
  await hub.query(`VACUUM ANALYZE ${[...MOVED, 'search_blocks', 'search_words'].join()}`);
  return [...new Set(slugs)];
}
