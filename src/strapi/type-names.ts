import type { Middleware } from 'koa';
import { readMigrations, tablesOf } from '../platform/db/migrate';
import type { HubPaths } from './paths';
import { clashing } from './route-clashes';

interface NewType {
  action?: string;
  kind?: string;
  singularName?: string;
  pluralName?: string;
  collectionName?: string;
}

const BUILDER = /^\/content-type-builder\/(?:update-schema|content-types)\/?$/i;

/** Refuses in the Content-Type Builder a type that would stop the next start. */
export function guardTypeNames(paths: HubPaths, appApiPath: string): Middleware {
  return async (ctx, next) => {
    if (ctx.method !== 'POST' || !BUILDER.test(ctx.path)) return void (await next());
    const { body } = ctx.request as { body?: { contentType?: NewType; data?: { contentTypes?: unknown } } };
    const tables = tablesOf(await readMigrations());
    const taken = ([body?.contentType, body?.data?.contentTypes].flat() as (NewType | undefined)[]).find(
      (type) => {
        if (!type?.pluralName || (type.action ?? 'create') !== 'create') return false;
        const path = `${appApiPath}/${type.kind === 'singleType' ? type.singularName : type.pluralName}`;
        const claims = [path, `${path}/:id`].map((one) => ({
          methods: ['GET', 'POST', 'PUT', 'DELETE'],
          path: one,
        }));
        return (
          tables.includes(String(type.collectionName ?? type.pluralName).replaceAll('-', '_')) ||
          clashing(claims, paths).length > 0
        );
      },
    );
    if (!taken) return void (await next());
    const message = `TechDocs Hub has a table or a route named "${taken.pluralName}". Give the type another API ID.`;
    ctx.status = 400;
    ctx.body = { data: null, error: { status: 400, name: 'ValidationError', message, details: {} } };
  };
}
