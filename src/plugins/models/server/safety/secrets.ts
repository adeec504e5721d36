export interface Secret {
  kind: string;
  start: number;
  end: number;
}

interface Rule {
  kind: string;
  /** Where it has a group named `value`, only that is the secret. */
  pattern: RegExp;
  /** Ordinary text matches too, so the value must also look made up to be hard to guess. */
  loose?: true;
}

const NAME = String.raw`(?:pass(?:word|wd|phrase)|pwd|secret|token|(?:api|access|secret|private|account)[ _-]?key)`;

const RULES: Rule[] = [
  {
    kind: 'private key',
    pattern:
      /-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,6}-----[\w\s+/=\\]*(?:-----END [A-Z ]{1,40}-----)?/dg,
  },
  { kind: 'AWS access key', pattern: /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/dg },
  { kind: 'access token', pattern: /\b(?:gh[pousr]_|github_pat_|npm_|hf_)(?=[a-z_]{0,40}[A-Z\d])\w{30,}/dg },
  { kind: 'access token', pattern: /\b(?:glpat-|xox[abeprs]-|AIza)[\w-]{16,}/dg },
  { kind: 'API key', pattern: /\b(?:sk-|[sr]k_(?:live|test)_|tdh_)[\w-]{16,}/dg },
  { kind: 'JSON Web Token', pattern: /(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]{8,}/dg },
  { kind: 'webhook address', pattern: /hooks\.slack\.com\/services\/(?<value>[\w/]{20,})/dg },
  { kind: 'password', pattern: /:\/\/[^\s:/@]{0,100}:(?<value>[^\s/]{1,200})@/dg, loose: true },
  { kind: 'access token', pattern: /\bBearer +(?<value>[\w.~+/=-]{12,})/dgi, loose: true },
  { kind: 'password', pattern: /\bAuthorization["': ]{1,5}Basic +(?<value>[\w+/=]{8,})/dgi, loose: true },
  {
    kind: 'password or key',
    pattern: new RegExp(
      String.raw`${NAME}["'*\x60]{0,2} {0,20}(?:=>|:=|[:=])[*]{0,2}[ \t]{0,20}["'\x60]?` +
        String.raw`(?<value>(?<=["'\x60])[^"'\x60\n]{3,200}|[^\s"'\x60]{3,})`,
      'dgi',
    ),
    loose: true,
  },
  {
    kind: 'password or key',
    pattern: new RegExp(
      String.raw`(?:${NAME} is|--${NAME}) ["'\x60]?(?<value>(?=[^\s\d]{0,100}\d)[^\s"'\x60]{6,})`,
      'dgi',
    ),
    loose: true,
  },
];

/** The middle of a private key, in a passage that holds neither of its ends. */
const KEY_MATERIAL =
  /(?<![\w+/])(?=[\w+/]{0,63}\d)(?=[\w+/]{0,63}[A-Z])(?=[\w+/]{0,63}[a-z])[A-Za-z\d+/]{64,}/g;
const PLACEHOLDER = /^[<$%{[(*]|example|your|change.?me|x{4}|\.{3}|[(]|^(?:process|os)\.|^arn:/i;
const REDACTED = '[redacted]';

function looksReal(value: string): boolean {
  return value.length >= 6 && /\d/.test(value) && /[a-z]/i.test(value) && !PLACEHOLDER.test(value);
}

function matchesIn(text: string, accepts: (value: string, rule: Rule) => boolean): Secret[] {
  const found = RULES.flatMap((rule) =>
    [...text.matchAll(rule.pattern)].flatMap((match) => {
      const [start, end] = match.indices?.groups?.value ?? [match.index, match.index + match[0].length];
      return accepts(text.slice(start, end), rule) ? [{ kind: rule.kind, start, end }] : [];
    }),
  ).sort((a, b) => a.start - b.start);

  const merged: Secret[] = [];
  for (const secret of found) {
    const last = merged.at(-1);
    if (last && secret.start < last.end) last.end = Math.max(last.end, secret.end);
    else merged.push(secret);
  }
  return merged;
}

/** What is likely enough to be a real secret to warn an author of. */
export function findSecrets(text: string): Secret[] {
  return matchesIn(text, (value, rule) => !rule.loose || looksReal(value));
}

/** Removes all that might be a secret: a false alarm costs a model one word, and a miss leaks a key. */
export function redactSecrets(text: string): string {
  let result = '';
  let position = 0;
  for (const { start, end } of matchesIn(text, (value, rule) => !rule.loose || !/^[<$%]?[<{]/.test(value))) {
    // The line breaks stay, so that a model's line numbers are the author's.
    result += text.slice(position, start) + REDACTED + text.slice(start, end).replace(/[^\n]/g, '');
    position = end;
  }
  return (result + text.slice(position)).replace(KEY_MATERIAL, REDACTED);
}
