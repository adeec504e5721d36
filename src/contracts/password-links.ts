import { z } from 'zod';
import { Email, Member, NewMember, Password } from './access';
import { Time } from './common';
import { route } from './route';

export const PasswordLink = z
  .object({
    url: z.string().describe('Sets the password once. It is shown only now'),
    expiresAt: Time,
    mail: z.enum(['sent', 'failed', 'off']).describe('Unless it was sent, pass the link on yourself'),
    mailFault: z.string().nullable().describe('Why it could not be sent'),
  })
  .meta({ id: 'PasswordLink' });
export type PasswordLink = z.output<typeof PasswordLink>;

export const NewInvitation = NewMember.omit({ password: true });
export type NewInvitation = z.output<typeof NewInvitation>;

export const Invitation = z
  .object({
    member: Member,
    link: PasswordLink.nullable().describe("Null for one of Strapi's own users, who keeps their password"),
  })
  .meta({ id: 'Invitation' });
export type Invitation = z.output<typeof Invitation>;

export const LinkCode = z.string().min(1).max(200).describe('What follows `#code=` in the link');

export const passwordRoutes = {
  invite: route({
    method: 'POST',
    path: '/api/admin/invitations',
    capability: 'Tenant.Admin',
    summary: 'Add a member who chooses their own password, and mail them the link if the hub sends mail',
    body: NewInvitation,
    response: Invitation,
    status: 201,
  }),
  issue: route({
    method: 'POST',
    path: '/api/admin/members/:id/password-link',
    capability: 'Tenant.Admin',
    summary: 'Make a new link with which a member sets their password, and mail it. Their earlier links end',
    response: PasswordLink,
    status: 201,
  }),
  options: route({
    method: 'GET',
    path: '/api/password/reset',
    capability: 'Service.Read',
    summary: 'Whether a member can ask for a link by mail',
    response: z.object({ byMail: z.boolean() }),
  }),
  ask: route({
    method: 'POST',
    path: '/api/password/reset',
    capability: 'Service.Read',
    summary: 'Ask for a link by mail. The answer is the same for any address; 409 if the hub sends no mail',
    body: z.object({ email: Email }),
  }),
  read: route({
    method: 'POST',
    path: '/api/password/link',
    capability: 'Service.Read',
    safe: true,
    summary: 'Whose link this is, without using it up',
    body: z.object({ code: LinkCode }),
    response: Member.pick({ email: true, invited: true }),
  }),
  use: route({
    method: 'POST',
    path: '/api/password',
    capability: 'Service.Read',
    summary: 'Set a password with a link, which ends it and signs the member out everywhere',
    body: z.object({ code: LinkCode, password: Password }),
  }),
};
