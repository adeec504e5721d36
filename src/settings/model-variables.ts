import { z } from 'zod';
import { ContextTokens } from '../contracts/models';

const Whole = z.coerce.number().int();
const WebAddress = z.url({ protocol: /^https?$/ });

export const OLLAMA_DEFAULT_HOST = 'http://127.0.0.1:11434';

/** Ollama's own variable may leave out the scheme, the host or the port. */
function ollamaAddress(host: string): string {
  if (host.includes('://')) return host;
  const withPort = /:\d+(\/|$)/.test(host) ? host : host.replace(/\/|$/, ':11434$&');
  return `http://${withPort.replace(/^:/, '127.0.0.1:')}`;
}

/** An entry with no scheme stands for both. */
function origins(list: string): string[] {
  return list
    .split(/[\s,]+/)
    .filter(Boolean)
    .flatMap((entry) => (entry.includes('://') ? [entry] : [`http://${entry}`, `https://${entry}`]));
}

const Pattern = z.string().transform((source, context) => {
  try {
    return new RegExp(source, 'g');
  } catch (error) {
    context.addIssue((error as Error).message);
    return z.NEVER;
  }
});

/** The settings of models, assists and chat. They are read with the rest, in variables.ts. */
export const MODEL_SETTINGS = {
  OLLAMA_HOST: z.string().trim().transform(ollamaAddress).pipe(WebAddress).optional(),
  TECHDOCS_OPENAI_URL: WebAddress.optional(),
  TECHDOCS_MODEL_API_KEY: z.string().trim().optional(),
  TECHDOCS_CHAT_MODEL: z.string().trim().optional(),
  TECHDOCS_EMBEDDING_MODEL: z.string().trim().default('builtin'),
  TECHDOCS_RERANK_MODEL: z.enum(['builtin', 'off']).optional(),
  TECHDOCS_MODEL_DIR: z.string().optional(),
  TECHDOCS_MODEL_HOSTS: z
    .string()
    .transform(origins)
    .pipe(z.array(WebAddress.transform((address) => new URL(address).origin)))
    .default([]),
  TECHDOCS_MODEL_TIMEOUT_SECONDS: z.coerce.number().min(1).max(3600).default(120),
  TECHDOCS_MODEL_READING_SECONDS: z.coerce.number().min(1).max(3600).default(4),
  TECHDOCS_MODEL_KEEP_MINUTES: Whole.min(-1).max(525_600).default(60),
  TECHDOCS_MODEL_RETRIES: Whole.min(0).max(10).default(2),
  TECHDOCS_MODEL_CONCURRENCY: Whole.min(1).max(1000).default(2),
  TECHDOCS_MODEL_CONTEXT_TOKENS: Whole.pipe(ContextTokens).default(8192),
  TECHDOCS_MODEL_MAX_TOKENS: Whole.min(64).max(100_000).default(1024),
  TECHDOCS_MODEL_CALLS_PER_MINUTE: Whole.min(1).default(60),
  TECHDOCS_BUILTIN_CALLS_PER_MINUTE: Whole.min(1).default(600),
  TECHDOCS_PUBLIC_QUESTIONS_PER_MINUTE: Whole.min(1).default(10),
  TECHDOCS_REDACT_PATTERN: Pattern.optional(),
  TECHDOCS_ASSIST_ON_CREATE: z.stringbool().default(true),
  TECHDOCS_ASSIST_NIGHTLY_ITEMS: Whole.min(0).max(10_000).default(200),
};
