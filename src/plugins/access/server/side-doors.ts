import type { Middleware } from 'koa';
import { percentDecode } from '../../../markdown';
import { hosting } from '../../../settings';
import { refuse, stockPath } from './sign-in/stock-path';

interface Door {
  path: RegExp;
  /** Reading through it tells nothing of the hub's content, and Strapi's own pages need it. */
  readable?: true;
  instead: string;
}

const PAGES = "Use the hub's own pages and routes, which keep the review workflow.";
const MEMBERS = 'Manage accounts under Members, or with the techdocs command.';

/** Strapi's routes that would change accounts past the hub's rules. None leads to its content, which is no content type. */
const DOORS: Door[] = [
  { path: /^\/content-manager\/[\w-]+\/plugin(::|%3a%3a)(content|access|techdocs)\./, instead: PAGES },
  {
    path: /^\/content-manager\/(collection|single)-types\/plugin(::|%3a%3a)users-permissions\./,
    instead: MEMBERS,
  },
  { path: /^\/api\/(users(?!\/me$)|connect)(\/|$)/, instead: MEMBERS },
  { path: /^\/api\/users\/me$/, readable: true, instead: MEMBERS },
  { path: /^\/api\/auth\/(?!(local|local\/register|(change|forgot|reset)-password)$)/, instead: MEMBERS },
  { path: /^\/admin\/(register-admin|reset-password)$/, readable: true, instead: MEMBERS },
  // It would let every author send any mail to anyone, in the hub's name.
  { path: /^\/email$/, instead: 'Send mail from your own code, or with an API token at /api/email.' },
  {
    path: /^\/(api\/)?users-permissions\/(advanced|providers|email-templates)\b/,
    readable: true,
    instead: MEMBERS,
  },
];

/** In someone's app these doors are the app's, and stay as it has them. */
export const sideDoors: Middleware = async (ctx, next) => {
  if (hosting.isGuest) return void (await next());
  const path = stockPath(ctx);
  const reads = ctx.method === 'GET' || ctx.method === 'HEAD';
  const door = DOORS.find((candidate) => candidate.path.test(path) && !(reads && candidate.readable));
  if (door) return refuse(ctx, 403, `This Strapi route is closed. ${door.instead}`);
  await next();
  // A page or a picture from the media library must not run in the origin that members are signed in to.
  if (/html|xml|javascript/.test(ctx.type) && /^\/+uploads\b/.test(percentDecode(path)))
    ctx.set('Content-Security-Policy', 'sandbox');
};
