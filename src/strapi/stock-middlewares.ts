import type { Core } from '@strapi/strapi';
import type { Context, Middleware, Next } from 'koa';
import { CORS } from '../contracts/headers';
import type { HubPaths } from './paths';

type Factory = (config: unknown, ...rest: unknown[]) => Middleware;

const passOn: Middleware = (_ctx, next) => next();

/** What stands in for some of Strapi's middlewares on the hub's addresses. */
const STAND_INS: Record<string, (stock: Factory, ...rest: unknown[]) => Middleware> = {
  // The hub reads a body only once it knows who sent it, and sets its own security headers.
  'strapi::body': () => passOn,
  'strapi::security': () => passOn,
  // Strapi's default would let any origin call with a visitor's cookies.
  'strapi::cors': (stock, ...rest) => stock(CORS, ...rest),
};

/** On every other address they stay as the app has set them up, and the app's other middlewares run on all. */
export function adaptStockMiddlewares(strapi: Core.Strapi, paths: HubPaths): void {
  const registry = strapi.get<{ extend(name: string, wrap: (factory: Factory) => Factory): void }>(
    'middlewares',
  );
  for (const [name, standIn] of Object.entries(STAND_INS)) {
    registry.extend(name, (factory) => (config, ...rest) => {
      const [ours, theirs] = [standIn(factory, ...rest), factory(config, ...rest)];
      return (ctx: Context, next: Next): unknown => (paths.isOurs(ctx.path) ? ours : theirs)(ctx, next);
    });
  }
}
