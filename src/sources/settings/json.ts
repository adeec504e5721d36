import JSON5 from 'json5';

/** Settings that people edit get comments, and commas to spare. The strict parser comes first, as it is far quicker. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON5.parse(text);
  }
}
