import { PRODUCT_NAME } from '../contracts/reader';
import { publicUrl } from './hosting';
import { settings } from './variables';

/** An admin waits for the outcome, and Nodemailer's own would have them wait for minutes. */
const TIMEOUTS = {
  dnsTimeout: 10_000,
  connectionTimeout: 10_000,
  greetingTimeout: 10_000,
  socketTimeout: 20_000,
};
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

export interface EmailConfig {
  provider: 'nodemailer';
  providerOptions: { url: string };
  settings: { defaultFrom: string };
}

/** What SMTP_URL means for Strapi's e-mail plugin. */
export function emailConfig(): EmailConfig | undefined {
  if (settings.SMTP_URL === undefined) return undefined;
  const url = new URL(settings.SMTP_URL);
  const sendsPassword = url.password !== '' && url.protocol === 'smtp:' && !LOOPBACK.test(url.hostname);
  for (const [name, value] of Object.entries({ ...TIMEOUTS, ...(sendsPassword && { requireTLS: true }) }))
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  const { hostname } = new URL(publicUrl());
  const domain = /[a-z]$/i.test(hostname) ? hostname : 'localhost';
  return {
    provider: 'nodemailer',
    providerOptions: { url: url.href },
    settings: { defaultFrom: settings.TECHDOCS_MAIL_FROM ?? `${PRODUCT_NAME} <no-reply@${domain}>` },
  };
}
