import { passwordRoutes as routes } from '../../../../contracts/password-links';
import { handle } from '../../../../platform/http/endpoint';
import { sendsMail } from '../mail/mailer';
import { askForLink } from './ask';
import { invite, issueLink } from './issue';
import { holderOf } from './link';
import { setPasswordByLink } from './use';

export const linkEndpoints = [
  handle(routes.invite, ({ actor, body }) => invite(actor, body)),
  handle(routes.issue, ({ actor, params }) => issueLink(actor, params.id)),
  handle(routes.options, () => ({ byMail: sendsMail() })),
  handle(routes.ask, ({ body, ctx }) => askForLink(body.email, ctx.ip)),
  handle(routes.read, async ({ body }) => {
    const { email, invited } = await holderOf(body.code);
    return { email, invited };
  }),
  handle(routes.use, async ({ body }) => void (await setPasswordByLink(body.code, body.password))),
];
