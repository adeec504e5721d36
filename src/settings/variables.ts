import path from 'node:path';
import { z } from 'zod';
import { Email, Password } from '../contracts/access';
import { OperatorError } from '../platform/operator-error';
import { MAIL_SETTINGS } from './mail-variables';
import { MODEL_SETTINGS } from './model-variables';
import { STORAGE_SETTINGS } from './storage-variables';

const Switch = z.stringbool();
const Whole = z.coerce.number().int();
const Origins = z
  .string()
  .transform((list) => list.split(/[\s,]+/).filter(Boolean))
  .transform((hosts) => hosts.map((host) => (host.includes('://') ? host : `https://${host}`)))
  .pipe(
    z.array(
      z.url({
        protocol: /^https?$/,
        hostname: /^[a-z\d.-]+$/,
        error: 'Expected hosts such as img.example.com',
      }),
    ),
  )
  .transform((urls) => urls.map((url) => new URL(url).origin));

/** Its path goes into cookies, headers and HTML as it is. */
const PublicUrl = z.url({ protocol: /^https?$/ }).regex(/^https?:\/\/[^/?#]+(?:\/[\w~-][\w.~-]*)*\/*$/i, {
  error:
    'Expected an address such as https://example.com/docs, whose path has only letters, digits and . _ ~ -',
});

/** Every setting, by the name of its environment variable. docs/configuration.md describes them. */
const Settings = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: Whole.min(1).max(65_535).default(1337),
  PUBLIC_URL: PublicUrl.optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, { error: 'Expected postgres://…' })
    .optional(),
  TECHDOCS_DATA: z
    .string()
    .transform((folder) => path.resolve(folder))
    .optional(),
  TECHDOCS_SECRET: z.string().min(32).optional(),
  TECHDOCS_ADMIN_EMAIL: Email.default('admin@example.com'),
  TECHDOCS_ADMIN_PASSWORD: Password.optional(),
  TECHDOCS_PASSWORD_COST: Whole.min(4).max(15).default(10),
  TECHDOCS_ALLOW_REGISTRATION: Switch.default(false),
  TECHDOCS_IMPORT_MANUAL: Switch.default(true),
  TECHDOCS_MAX_ATTACHMENT_MB: z.coerce.number().positive().max(2000).default(50),
  TECHDOCS_MEDIA_HOSTS: Origins.default([]),
  TECHDOCS_PROXY_HOPS: Whole.min(0).max(10).default(0),
  TECHDOCS_DB_POOL: Whole.min(2).max(200).default(10),
  TECHDOCS_SIGN_IN_FAILURES: Whole.min(1).default(10),
  TECHDOCS_SEARCHES_PER_MINUTE: Whole.min(1).default(12_000),
  TECHDOCS_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).optional(),
  TECHDOCS_METRICS_TOKEN: z.string().min(16).optional(),
  TECHDOCS_BACKUP_HOURS: z.coerce.number().positive().default(24),
  TECHDOCS_BACKUP_KEEP: Whole.min(0).default(5),
  TECHDOCS_MIN_FREE_MB: Whole.min(0).default(100),
  ...MAIL_SETTINGS,
  ...STORAGE_SETTINGS,
  ...MODEL_SETTINGS,
});

function readSettings(): z.output<typeof Settings> {
  // Compose files and .env templates pass an unset variable as an empty one.
  const given = Object.fromEntries(Object.entries(process.env).filter(([, value]) => value !== ''));
  const result = Settings.safeParse(given);
  if (result.success) return result.data;
  const faults = result.error.issues.map((issue) => `${issue.path.join('.')}: ${issue.message}`);
  throw new OperatorError(`Check the setting ${faults.join('; ')}`);
}

export const settings = readSettings();
