import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import pg from 'pg';

const SCRIPT = path.join(__dirname, '../../scripts/with-postgres.sh');
const DUPLICATE_DATABASE = '42P04';

let server: Promise<{ url: string; stop(): Promise<unknown> }> | undefined;

/** It ends with this process at the latest, when its input closes. */
async function startServer(): NonNullable<typeof server> {
  const child = spawn(SCRIPT, ['sh', '-c', 'echo "$TECHDOCS_TEST_DATABASE_URL"; cat'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const [said] = (await Promise.race([once(child.stdout, 'data'), ended])) as unknown[];
  if (!Buffer.isBuffer(said)) throw new Error('The native Postgres did not start.');
  return { url: said.toString().trim(), stop: () => (child.stdin.end(), ended) };
}

/** The address of a database, made if it is new: on the server in TECHDOCS_TEST_DATABASE_URL, or on a throwaway one. */
export async function serverDatabase(name: string): Promise<string> {
  const url = new URL(process.env.TECHDOCS_TEST_DATABASE_URL ?? (await (server ??= startServer())).url);
  const client = new pg.Client({ connectionString: url.href });
  url.pathname = `bench_${name.replaceAll('-', '_')}`;
  await client.connect();
  try {
    await client.query(`CREATE DATABASE ${url.pathname.slice(1)}`);
  } catch (error) {
    if ((error as { code?: string }).code !== DUPLICATE_DATABASE) throw error;
  } finally {
    await client.end();
  }
  return url.href;
}

export async function stopServer(): Promise<void> {
  await (await server?.catch(() => undefined))?.stop();
}
