import type { Context } from 'koa';

/** The path as Strapi's router compares it: in any letter case, with or without a slash at the end. */
export function stockPath(ctx: Context): string {
  return ctx.path.toLowerCase().replace(/\/+$/, '');
}

/** Strapi's own routes keep their own shape of error. */
export function refuse(ctx: Context, status: number, message: string): void {
  ctx.status = status;
  ctx.body = { data: null, error: { status, name: 'ApplicationError', message, details: {} } };
}
