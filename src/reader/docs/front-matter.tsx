import type { VNode } from 'preact';

/** Each value that is set, with the keys that lead to it. */
function leaves(value: unknown, path: string[]): { name: string; text: string }[] {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
    return value === '' ? [] : [{ name: path.join(' › '), text: String(value) }];
  }
  if (Array.isArray(value)) return value.flatMap((entry) => leaves(entry, path));
  return Object.entries(value ?? {}).flatMap(([key, entry]) => leaves(entry, [...path, key]));
}

/** A site's templates show some of these, such as a function's signature or a post's author. */
export function FrontMatter({ values }: { values: Record<string, unknown> }): VNode | null {
  const all = leaves({ ...values, translationKey: null }, []);
  if (all.length === 0) return null;
  return (
    <details class="front-matter">
      <summary>Page properties</summary>
      <dl>
        {all.map(({ name, text }, index) => (
          <div key={index}>
            {name !== all[index - 1]?.name && <dt>{name}</dt>}
            <dd dir="auto">{text}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
