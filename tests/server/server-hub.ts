import { createDatabase, Hub } from '../support/hub';

/** A hub, not yet started, with an empty database of its own on the native server. */
export async function serverHub(): Promise<Hub> {
  const url = await createDatabase(process.env.TECHDOCS_TEST_DATABASE_URL ?? '');
  return new Hub({ DATABASE_URL: url, TECHDOCS_EMBEDDING_MODEL: 'off' });
}
