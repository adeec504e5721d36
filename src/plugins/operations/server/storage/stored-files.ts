import { existsSync } from 'node:fs';
import { bucket } from '../../../../platform/bucket';
import { dataPath } from '../../../../platform/data-folder';
import { db, sql } from '../../../../platform/db';
import { storedName, UPLOADS } from '../../../../platform/files';
import type { KnownFile } from '../../../../platform/move-file';

export interface StoredFile extends KnownFile {
  name: string;
  isOnDisk: boolean;
  isInBucket: boolean;
}

/** Every attachment of every tenant, and where its bytes are. */
export async function storedFiles(): Promise<StoredFile[]> {
  const rows = await db.rows<KnownFile & { name: string }>(
    sql`SELECT tenant_id, document_id AS id, checksum, name FROM attachments ORDER BY attachments.id`,
  );
  const inBucket = new Set<string>();
  for await (const name of bucket()?.names(`${UPLOADS}/`) ?? []) inBucket.add(name);
  return rows.map((row) => ({
    ...row,
    isOnDisk: existsSync(dataPath(storedName(row))),
    isInBucket: inBucket.has(storedName(row)),
  }));
}
