import { storable } from '../clean-text';
import { MARKDOWN_LIMITS } from '../limits';

/** A copy that JSON and `jsonb` hold exactly. Throws where aliases make it endless or huge. */
export function plainJson(data: unknown, onUnsafeKey: (key: string) => void): unknown {
  let room = MARKDOWN_LIMITS.frontMatterBytes * 2;

  function copy(value: unknown, depth: number): unknown {
    room -= typeof value === 'string' ? value.length : 1;
    if (room < 0) throw new Error('its aliases expand too far');
    if (depth > MARKDOWN_LIMITS.frontMatterNesting) {
      throw new Error(`it is nested more than ${MARKDOWN_LIMITS.frontMatterNesting} levels deep`);
    }
    if (value === null || value === undefined) return null;
    if (typeof value === 'boolean') return value;
    if (typeof value === 'number' && Number.isFinite(value)) return value === 0 ? 0 : value;
    if (typeof value !== 'object') return storable((value as string | number | bigint).toString());
    if (value instanceof Date) return value.toISOString();
    if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
    if (Array.isArray(value) || value instanceof Set) return [...value].map((item) => copy(item, depth + 1));

    const object: Record<string, unknown> = {};
    for (const [name, item] of value instanceof Map ? value : Object.entries(value)) {
      const plainName = copy(name, depth + 1);
      const key = typeof plainName === 'string' ? plainName : JSON.stringify(plainName);
      if (key === '__proto__') onUnsafeKey(key);
      else object[key] = copy(item, depth + 1);
    }
    return object;
  }

  return copy(data, 0);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
