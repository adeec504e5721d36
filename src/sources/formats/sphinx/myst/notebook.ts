import { asList, asRecord, asText } from '../../../values';
import { fenced } from '../../../writing';

/** Stores a picture of a notebook, and gives the name by which the page finds it. */
export type KeepPicture = (base64: string, extension: string) => string;

const PICTURES = { 'image/png': 'png', 'image/jpeg': 'jpg', 'image/gif': 'gif' };
// eslint-disable-next-line no-control-regex -- the colours of a terminal
const COLOURS = /\u001B\[[\d;]*m/g;

function textOf(value: unknown): string {
  return [value]
    .flat()
    .filter((part) => typeof part === 'string')
    .join('')
    .replace(/\r\n?/g, '\n')
    .trimEnd();
}

function pictureIn(data: Record<string, unknown>, keep: KeepPicture): string | undefined {
  const [type, extension = ''] = Object.entries(PICTURES).find(([one]) => data[one]) ?? [];
  return type && keep(textOf(data[type]), extension);
}

function output(value: unknown, keep: KeepPicture): string {
  const { text, traceback, data: bundle } = asRecord(value);
  const data = asRecord(bundle);
  const picture = pictureIn(data, keep);
  if (picture) return `![](${picture})`;
  if (textOf(data['text/html']).includes('<table')) return fenced(textOf(data['text/html']), '{raw} html');
  const plain = textOf(text ?? data['text/plain'] ?? asList(traceback).join('\n')).replace(COLOURS, '');
  return textOf(data['text/markdown']) || (plain && fenced(plain, 'text'));
}

function cell(value: unknown, language: string, keep: KeepPicture): string[] {
  const { cell_type: type, source, metadata, outputs, attachments } = asRecord(value);
  const { tags, nbsphinx, raw_mimetype: format = '', 'nbsphinx-toctree': toctree } = asRecord(metadata);
  const removes = (part: string): boolean =>
    asList(tags).some((tag) => tag === `remove-${part}` || tag === `remove_${part}`);
  const text = textOf(source);
  if (removes('cell') || nbsphinx === 'hidden') return [];
  if (type === 'raw') return /rst|restructured/i.test(textOf(format)) ? [fenced(text, '{eval-rst}')] : [];
  if (type === 'code')
    return [
      text && !removes('input') ? fenced(text, language) : '',
      ...(removes('output') ? [] : asList(outputs).map((one) => output(one, keep))),
    ];
  const markdown = text.replace(
    /attachment:([^\s)"']+)/g,
    (whole, name: string) => pictureIn(asRecord(asRecord(attachments)[name]), keep) ?? whole,
  );
  const listed =
    toctree || asList(tags).includes('nbsphinx-toctree')
      ? Array.from(text.matchAll(/\]\(([^\s()]+)\)/g), ([, target]) => target)
      : [];
  return [markdown, listed.length > 0 ? fenced([':hidden:', ...listed].join('\n'), '{toctree}') : ''];
}

/** A Jupyter notebook as MyST, with the outputs that were saved in it. Nothing is run. */
export function notebookText(json: string, keep: KeepPicture): string {
  let notebook: Record<string, unknown>;
  try {
    notebook = asRecord(JSON.parse(json));
  } catch {
    throw new Error('The notebook is not valid JSON');
  }
  if (!Array.isArray(notebook.cells)) throw new Error('It is not a notebook of version 4');
  const { kernelspec, language_info: info } = asRecord(notebook.metadata);
  const language = (asText(asRecord(info).name) ?? asText(asRecord(kernelspec).language) ?? 'python').replace(
    /[^\w+#-]/g,
    '',
  );
  return notebook.cells
    .flatMap((one) => cell(one, language, keep))
    .filter(Boolean)
    .join('\n\n');
}
