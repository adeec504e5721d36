import { createDatabase, Hub, UNUSED_MODEL_HOST } from './hub';

/** With TECHDOCS_TEST_DATABASE_URL, the hub gets a new database on that server. */
export default async function startSharedHub(): Promise<void> {
  const server = process.env.TECHDOCS_TEST_DATABASE_URL;
  const hub = new Hub({
    ...(server && { DATABASE_URL: await createDatabase(server) }),
    TECHDOCS_MAX_ATTACHMENT_MB: '2',
    TECHDOCS_MODEL_HOSTS: UNUSED_MODEL_HOST,
    TECHDOCS_SIGN_IN_FAILURES: '1000',
  });
  // It lives long enough for the optimising compilers to pay.
  hub.flags = hub.flags.filter((flag) => /gc|space/.test(flag));
  await hub.start();
  process.env.TECHDOCS_TEST_HUB = JSON.stringify(hub.settings);
  Object.assign(globalThis, { sharedHub: hub });
}
