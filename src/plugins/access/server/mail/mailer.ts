import { errorMessage } from '../../../../platform/operator-error';
import type { Finding } from '../../../../platform/plugin';
import { host } from '../../../../platform/strapi';
import { emailConfig, hosting, publicUrl, settings } from '../../../../settings';

export interface Mail {
  to: string;
  subject: string;
  text: string;
  html: string;
}

interface Provider {
  send(mail: Mail & { from?: string; headers: Record<string, string> }): Promise<unknown>;
  verify?(): Promise<unknown>;
}

/** Strapi's default. It would call each recipient's server itself, from an address that nobody trusts. */
const STOCK_PROVIDER = 'sendmail';

/** In this project SMTP_URL sets up Strapi's e-mail plugin. In an app, the plugin is as the app has set it up. */
function pluginSends(): boolean {
  return host().config.get<string>('plugin::email.provider', STOCK_PROVIDER).toLowerCase() !== STOCK_PROVIDER;
}

export function sendsMail(): boolean {
  return settings.SMTP_URL !== undefined || pluginSends();
}

async function provider(): Promise<Provider> {
  const config = emailConfig();
  if (!hosting.isGuest || !config)
    return (host().plugin('email') as unknown as { provider: Provider }).provider;
  // One of the hub's own, so that the app's mail goes on as it did.
  const { default: nodemailer } = await import('@strapi/provider-email-nodemailer');
  return nodemailer.init(config.providerOptions, {
    ...config.settings,
    defaultReplyTo: '',
  });
}

/** Settles once the mail server has taken it. Never call it inside a transaction. */
export async function sendMail(mail: Mail): Promise<void> {
  const headers = { 'Auto-Submitted': 'auto-generated' };
  await (await provider()).send({ ...mail, from: settings.TECHDOCS_MAIL_FROM, headers });
}

export async function examineMail(): Promise<Finding[]> {
  const subject = 'mail';
  if (!sendsMail())
    return [{ level: 'ok', subject, message: 'off; admins pass on the links that set passwords' }];
  const way = settings.SMTP_URL ? new URL(settings.SMTP_URL).host : "the app's e-mail plugin";
  try {
    await (await provider()).verify?.();
  } catch (error) {
    return [{ level: 'fail', subject, message: `${way}: ${errorMessage(error)}` }];
  }
  return settings.PUBLIC_URL === undefined && !hosting.isGuest
    ? [
        {
          level: 'warn',
          subject,
          message: `through ${way}, but its links name ${publicUrl()}. Set PUBLIC_URL.`,
        },
      ]
    : [{ level: 'ok', subject, message: `through ${way}` }];
}
