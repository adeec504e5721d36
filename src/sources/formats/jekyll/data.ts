import { parse } from 'csv-parse/sync';
import { parse as parseYaml } from 'yaml';
import { inside, stemOf, under } from '../../paths';
import { asRecord, asText } from '../../values';
import type { Data, JekyllReading } from './facts';

function parseTable(text: string, delimiter: string): unknown {
  return parse(text, {
    delimiter,
    columns: true,
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
  });
}

/** What Liquid knows as `site.data`: a key for each file and folder. */
export function readData({ site, files }: JekyllReading): Data {
  const root = under(site.contentRoot, asText(site.facts.settings.data_dir) ?? '_data');
  const data: Data = {};
  for (const path of files.find(/\.(?:ya?ml|json|[ct]sv)$/i)) {
    const keys = stemOf(inside(root, path) ?? '').split('/');
    if (keys.some((key) => /^(?:$|\.|__proto__$|constructor$|prototype$)/.test(key))) continue;
    const value = files.settings(path, (text): unknown =>
      /sv$/i.test(path)
        ? parseTable(text, /tsv$/i.test(path) ? '\t' : ',')
        : parseYaml(text, { logLevel: 'error', uniqueKeys: false, merge: true }),
    );
    const folder = keys
      .slice(0, -1)
      .reduce((outer, key) => (outer[key] = asRecord(Object.hasOwn(outer, key) && outer[key])), data);
    folder[keys.at(-1) ?? ''] = value;
  }
  return data;
}
