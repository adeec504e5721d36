import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

const SCRIPT = path.join(__dirname, '../../scripts/with-postgres.sh');

/** Lends `use` a throwaway native Postgres. It ends with this process at the latest, when its input closes. */
export async function withPostgres<T>(use: (url: string) => Promise<T>): Promise<T> {
  const server = spawn(SCRIPT, ['sh', '-c', 'echo "$TECHDOCS_TEST_DATABASE_URL"; cat'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  try {
    const [said] = (await Promise.race([once(server.stdout, 'data'), ended])) as unknown[];
    if (!Buffer.isBuffer(said)) throw new Error('The native Postgres did not start.');
    return await use(said.toString().trim());
  } finally {
    server.stdin.end();
    await ended;
  }
}
