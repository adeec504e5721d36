import { z } from 'zod';

const ADDRESS = /[^\s<>@,]+@[^\s<>@,]+/.source;

export const MAIL_SETTINGS = {
  SMTP_URL: z
    .string()
    .refine((url) => /^smtps?:\/\/[^/?#]+\/?(\?[^#]*)?$/.test(url) && URL.canParse(url), {
      error:
        'Expected smtp://user:password@host:587 or smtps://…, with any / ? # in the password percent-encoded',
    })
    .optional(),
  TECHDOCS_MAIL_FROM: z
    .string()
    .regex(new RegExp(`^(?:${ADDRESS}|[^<>\\r\\n]*<${ADDRESS}>)$`), {
      error: 'Expected docs@example.com, or Team Docs <docs@example.com>',
    })
    .optional(),
};
