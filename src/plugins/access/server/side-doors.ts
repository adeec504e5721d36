import type { Middleware } from 'koa';
import { refuse, stockPath } from './sign-in/stock-path';

interface Door {
  path: RegExp;
  /** Reading through it tells nothing of the hub's content, and Strapi's own pages need it. */
  readable?: true;
  instead: string;
}

const PAGES = "Use the hub's own pages and routes, which keep the review workflow.";
const MEMBERS = 'Manage accounts under Members, or with the techdocs command.';

/** Strapi's routes that would change content, accounts or rights past the hub's rules. */
const DOORS: Door[] = [
  {
    path: /^\/content-manager\/(collection-types|single-types|relations|history-versions|preview|uid)\b/,
    instead: PAGES,
  },
  { path: /^\/(api\/upload|uploads)\b/, instead: PAGES },
  { path: /^\/upload\b/, readable: true, instead: PAGES },
  { path: /^\/api\/(users(?!\/me$)|connect)\b/, instead: MEMBERS },
  { path: /^\/api\/users\/me$/, readable: true, instead: MEMBERS },
  { path: /^\/api\/auth\/(?!(local|local\/register|change-password)$)/, instead: MEMBERS },
  {
    path: /^\/admin\/(register|register-admin|forgot-password|reset-password)$/,
    readable: true,
    instead: MEMBERS,
  },
  {
    path: /^\/(admin\/users(?!\/me(\/sessions.*)?$)|admin\/roles|users-permissions)\b/,
    readable: true,
    instead: MEMBERS,
  },
  { path: /^\/admin\/homepage\/key-statistics$/, instead: 'Its figures would count other tenants.' },
];

export function sideDoors(): Middleware {
  return (ctx, next): unknown => {
    const path = stockPath(ctx);
    const reads = ctx.method === 'GET' || ctx.method === 'HEAD';
    const door = DOORS.find((candidate) => candidate.path.test(path) && !(reads && candidate.readable));
    return door ? refuse(ctx, 403, `This Strapi route is closed. ${door.instead}`) : next();
  };
}
