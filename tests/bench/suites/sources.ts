import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Bench } from '../bench';
import type { Folders } from '../corpora';
import type { Hub } from '../hub';
import { spread } from '../measure';
import { hasRelease, RELEASE } from '../release';
import { nodesOf, type SiteFigures, siteFigures } from '../site-figures';
import type { Suite, Table } from '../suite';

const SHOWN = 5;

/** The sites and the wikis' exports among the data sets. */
function usualSources({ data, work }: Folders): string[] {
  const inside = (folder: string): string[] => readdirSync(folder).map((name) => path.join(folder, name));
  const exports = inside(path.join(data, 'exports'))
    .flatMap(inside)
    .flatMap((file) => {
      if (!file.endsWith('.tar.xz')) return file.endsWith('.zip') ? file : [];
      const folder = path.join(work, 'exports', path.basename(path.dirname(file)));
      mkdirSync(folder, { recursive: true });
      execFileSync('tar', ['-xJf', file, '-C', folder]);
      return folder;
    });
  return [...inside(path.join(data, 'sites')).map((site) => path.join(site, 'docs')), ...exports];
}

function labelOf(source: string): string {
  return source
    .split(path.sep)
    .slice(path.basename(source) === 'docs' ? -2 : -1)
    .join('/');
}

function percent(part: unknown[], whole: number): number {
  return (100 * part.length) / Math.max(1, whole);
}

function examples(title: string, measured: Map<string, SiteFigures>, key: 'raw' | 'misses'): Table[] {
  const rows = [...measured].flatMap(([label, figures]) =>
    spread(figures[key], SHOWN).map((found) => [label, ...found]),
  );
  return rows.length === 0 ? [] : [{ title, columns: ['Source', 'File', 'Found'], rows }];
}

/** A source that the hub refuses has no figures. */
async function measure(bench: Bench, hub: Hub, sources: string[]): Promise<(SiteFigures | Error)[]> {
  const measured: (SiteFigures | Error)[] = [];
  for (const [index, source] of sources.entries()) {
    bench.say(`importing ${source}`);
    const slug = `source-${index + 1}`;
    const refusal = await hub.command('import', source, '--collection', slug).catch((error: Error) => error);
    measured.push(refusal instanceof Error ? refusal : await siteFigures(hub.admin, slug));
  }
  return measured;
}

function figuresTable(title: string, entries: [string, SiteFigures | Error | undefined][]): Table {
  const columns = [
    'Name',
    'Languages',
    'Pages',
    'With raw syntax',
    'Links',
    'That miss',
    'Placeholders',
    'Sections',
  ];
  const row = ({
    name,
    languages,
    pages,
    raw,
    links,
    misses,
    placeholders,
    tree,
  }: SiteFigures): Table['rows'][0] => [
    name.startsWith('source-') ? '' : name,
    languages,
    pages,
    raw.length,
    links,
    misses.length,
    placeholders,
    nodesOf(tree).filter(({ children }) => children.length > 0).length,
  ];
  const refused = columns.map((_, index) => (index === 0 ? 'Refused' : ''));
  return {
    title,
    columns: ['Source', ...columns],
    rows: entries.map(([label, figures]) => [
      label,
      ...(!figures || figures instanceof Error ? refused : row(figures)),
    ]),
  };
}

export const sourcesSuite: Suite = {
  name: 'sources',
  title: 'Sites and exports',
  async run(bench) {
    const sources = bench.sources.length > 0 ? bench.sources : usualSources(bench.folders);
    const ours = await measure(bench, await bench.emptyHub('sources'), sources);
    const measured = new Map<string, SiteFigures>();
    for (const [index, figures] of ours.entries()) {
      if (figures instanceof Error) throw figures;
      const source = sources[index] ?? '';
      measured.set(measured.has(labelOf(source)) ? source : labelOf(source), figures);
    }
    const entries = [...measured];
    const released = hasRelease()
      ? await measure(bench, await bench.release.emptyHub('sources'), sources)
      : undefined;
    return {
      notes: [
        "Each source is imported with `techdocs import`, and every page is then read through the API. Raw syntax is a generator's or Markdown's mark in the text of a page, outside code. A link misses if it stays on the site and leads to no page, heading or attachment; links that are broken on the real site too are counted. Links to other hosts are not followed, and a reference that became plain text is no link. Sections are the places of the tree that hold others.",
      ],
      tables: [
        figuresTable('What came in', entries),
        ...(released
          ? [
              figuresTable(
                `The same with the release, ${RELEASE}`,
                entries.map(([label], index) => [label, released[index]]),
              ),
            ]
          : []),
        {
          title: "The top of each tree, to compare with the site's",
          columns: ['Source', 'Sections, with the number of places in each'],
          rows: entries.map(([label, { tree }]) => [
            label,
            tree
              .filter(({ hasChildren }) => hasChildren)
              .map(({ title, children }) => `${title} (${nodesOf(children).length})`)
              .join(', '),
          ]),
        },
        ...examples('Some of the raw syntax', measured, 'raw'),
        ...examples('Some of the links that miss', measured, 'misses'),
      ],
      targets: entries.flatMap(([label, { raw, pages, misses, links }]) => [
        { what: `${label}: pages with raw syntax`, measured: percent(raw, pages), atMost: 2, unit: '%' },
        { what: `${label}: links that miss`, measured: percent(misses, links), atMost: 5, unit: '%' },
      ]),
    };
  },
};
