export function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() !== '' ? value.replaceAll('\0', '').trim() : undefined;
}

export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The path of a site's address, without its slashes, as a list of one or none. */
export function basePath(url: string | undefined): string[] {
  const base = url?.replace(/^\w+:\/\/[^/]*/, '').replace(/^\/|\/$/g, '');
  return base ? [base] : [];
}

/** The scheme and host of a site's address. */
export function originOf(url: string | undefined): string | undefined {
  return /^https?:\/\/[\w.-]+(?::\d+)?(?=\/|$)/i.exec(url ?? '')?.[0];
}
