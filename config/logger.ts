import { Writable } from 'node:stream';
import { winston } from '@strapi/logger';
import { log } from '../src/platform/log';

const toHubLog = new Writable({
  objectMode: true,
  write(entry: { level: string; message: unknown; stack?: string }, _encoding, done): void {
    log[entry.level === 'error' ? 'error' : 'debug']({ stack: entry.stack }, String(entry.message));
    done();
  },
});

/** While it is being developed, Strapi says all that it usually does. */
export default (): object =>
  process.env.NODE_ENV === 'development'
    ? {}
    : {
        level: 'warn',
        format: winston.format.errors({ stack: true }),
        transports: [new winston.transports.Stream({ stream: toHubLog })],
      };
