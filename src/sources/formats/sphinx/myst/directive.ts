import { parse as parseYaml } from 'yaml';
import { endOf, withoutBlankEnds } from '../../../rst/lines';
import type { Directive } from '../../../rst/syntax';
import { asRecord } from '../../../values';

const OPTION = /^\s*:([\w -]+):(?:\s+(.*))?$/;

function unquoted(value: string): string {
  return (
    /^"((?:[^"\\]|\\.){0,2000})"$/s.exec(value)?.[1]?.replaceAll('\\"', '"') ??
    /^'([^']*)'$/.exec(value)?.[1] ??
    value.replace(/^[|>]-?\n/, '')
  );
}

function yamlOptions(lines: string[]): Pick<Directive, 'options' | 'body'> | undefined {
  const end = lines.findIndex((line, index) => index > 0 && /^-{3,}\s*$/.test(line));
  if (end < 0) return undefined;
  try {
    const values = asRecord(
      parseYaml(lines.slice(1, end).join('\n'), { schema: 'failsafe', logLevel: 'error' }),
    );
    const options = Object.entries(values).map(
      ([key, value]) =>
        [
          key,
          [value]
            .flat()
            .filter((one) => typeof one === 'string')
            .join(' ')
            .trim(),
        ] as const,
    );
    return { options: new Map(options), body: lines.slice(end + 1) };
  } catch {
    return undefined;
  }
}

function colonOptions(lines: string[]): Pick<Directive, 'options' | 'body'> {
  const values = new Map<string, string>();
  let key = '';
  const end = endOf(lines, 0, (line) => {
    const [, name, value = ''] = OPTION.exec(line) ?? [];
    const isContinued = key !== '' && /^: +\S/.test(line);
    if (name) values.set((key = name.toLowerCase()), value.trim());
    else if (isContinued) values.set(key, `${values.get(key)}\n${line.slice(1).trim()}`);
    return Boolean(name) || isContinued;
  });
  return {
    options: new Map([...values].map(([name, value]) => [name, unquoted(value)])),
    body: lines.slice(end),
  };
}

/** A fence's directive, if it names one. Its options are lines that start with a colon, or YAML between rules. */
export function readDirective(info: string, content: string): Directive | undefined {
  const [, written, inline = '', argument = ''] =
    /^\{([a-z][\w:.-]*)( [^{}]*)?\}(.*)$/i.exec(info.trim()) ?? [];
  if (!written) return undefined;
  const name = written.toLowerCase();
  const lines = content.split('\n');
  if (name === 'eval-rst')
    return { name, argument: '', options: new Map(), body: lines.map((line) => line.trimEnd()) };
  const { options, body } = (/^-{3,}\s*$/.test(lines[0] ?? '') && yamlOptions(lines)) || colonOptions(lines);
  const label = /#([^\s]+)/.exec(inline)?.[1];
  if (label) options.set('name', label);
  for (const [key, value] of options) if (value === 'false') options.delete(key);
  return { name, argument: argument.trim(), options, body: withoutBlankEnds(body) };
}
