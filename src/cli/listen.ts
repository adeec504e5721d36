import { once } from 'node:events';
import net from 'node:net';
import type { Core } from '@strapi/strapi';
import { settings } from '../settings';
import { errorCode, errorMessage, OperatorError } from '../platform/operator-error';
import { onExit } from '../standalone/exit';

const DRAIN_MS = 10_000;

/** Fails in one line, before the slow part of the start, if the address cannot be had. */
export async function checkPort(): Promise<void> {
  const { HOST, PORT } = settings;
  const probe = net.createServer();
  await once(probe.listen(PORT, HOST), 'listening').catch((error: unknown) => {
    throw new OperatorError(
      errorCode(error) === 'EADDRINUSE'
        ? `Port ${PORT} is already in use. Stop what is using it, or set PORT to another.`
        : `Cannot listen on ${HOST}:${PORT}: ${errorMessage(error)}`,
    );
  });
  await once(probe.close(), 'close');
}

/** Serves HTTP. At exit, requests in flight get time to finish. */
export async function listen(strapi: Core.Strapi): Promise<void> {
  await strapi.listen();
  const server = strapi.server.httpServer;
  // Longer than the usual proxy's idle time, so that the proxy is the one to hang up.
  server.keepAliveTimeout = 65_000;
  onExit(async () => {
    const sweep = setInterval(() => server.closeIdleConnections(), 50);
    const cutOff = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await once(server.close(), 'close');
    clearInterval(sweep);
    clearTimeout(cutOff);
  });
}
