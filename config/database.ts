import { connectionOptions } from '../src/platform/db/connection';
import { settings } from '../src/settings';

export default (): object => ({
  connection: {
    client: 'postgres',
    connection: connectionOptions(),
    pool: settings.DATABASE_URL ? { min: 1, max: settings.TECHDOCS_DB_POOL } : { min: 1, max: 1 },
    acquireConnectionTimeout: 120_000,
  },
  // A content type's table is dropped only while it is being developed, and never because another copy of the hub lacks it.
  settings: { forceMigration: process.env.NODE_ENV === 'development' },
});
