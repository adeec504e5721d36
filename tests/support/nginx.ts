import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { eventually } from './api';

/** A real nginx on loopback, with these `location` blocks. It answers any other address with a 418. */
export class Nginx {
  private readonly folder = mkdtempSync(path.join(tmpdir(), 'nginx-'));
  private process: ChildProcess | undefined;

  async start(port: number, locations: string): Promise<void> {
    const { folder } = this;
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
      (kind) => `${kind}_temp_path ${folder}/${kind};`,
    );
    // Started by root, it looks for a group that not every system has.
    const user = process.getuid?.() === 0 ? 'user root;' : '';
    writeFileSync(
      path.join(folder, 'nginx.conf'),
      `${user} daemon off; master_process off; pid ${folder}/pid; lock_file ${folder}/lock; events {}
      http {
        access_log off; ${temporary.join(' ')}
        server { listen 127.0.0.1:${port}; location / { return 418; } ${locations} }
      }`,
    );
    const child = spawn(
      process.env.TECHDOCS_TEST_NGINX!,
      ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'],
      {
        stdio: ['ignore', 'ignore', 'inherit'],
      },
    );
    this.process = child;
    await eventually(async () => {
      if (child.exitCode !== null) throw new Error('nginx did not start.');
      return fetch(`http://127.0.0.1:${port}`).catch(() => null);
    });
  }

  async stop(): Promise<void> {
    if (this.process?.exitCode === null && this.process.kill()) await once(this.process, 'exit');
    rmSync(this.folder, { recursive: true, force: true });
  }
}
