import { ancestorsOf, isHidden, parentOf, under } from '../../paths';
import { GAP, readPython } from '../../settings/python';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText, originOf } from '../../values';
import type { Settings } from './project';

type Values = Record<string, unknown>;

const OBJECT_TYPE =
  /add_(crossref|object)_type\(\s*(?:directivename\s*=\s*)?["']([\w-]+)["'],\s*(?:rolename\s*=\s*)?["']([\w-]+)/g;
const MOST_EXTENSION_FILES = 30;

export function texts(value: unknown): string[] {
  return [value].flat().flatMap((item) => asText(item) ?? []);
}

/** A text of which every part is known. */
export function wholeText(value: unknown): string | undefined {
  return asText(value)?.includes(GAP) ? undefined : asText(value);
}

function suffixesOf(values: Values, extensions: string): Settings['suffixes'] {
  const stated = values.source_suffix;
  const pairs =
    typeof stated === 'string' || Array.isArray(stated)
      ? texts(stated).map((one) => [one, ''])
      : Object.entries(asRecord(stated));
  const suffixes: Settings['suffixes'] = new Map();
  const usual = [
    ['.md'],
    ...(pairs.length === 0 ? [['.rst']] : []),
    ...(/nbsphinx|myst_nb/.test(extensions) ? [['.ipynb']] : []),
  ];
  for (const [written, parser] of [...pairs, ...usual]) {
    const suffix = String(written).toLowerCase();
    const isMarkdown = /\.(?:r?md|markdown|myst)$/.test(suffix) || /markdown|myst/.test(asText(parser) ?? '');
    if (suffix.includes('.'))
      suffixes.set(suffix, suffix === '.ipynb' ? 'notebook' : isMarkdown ? 'myst' : 'rst');
  }
  return suffixes;
}

/** The host is of use even where the rest of the address is computed. */
function originIn({ html_baseurl: base, ogp_site_url: shared }: Values): string | undefined {
  return [base, shared]
    .map((address) => originOf(wholeText(/^\w+:\/\/[^/]*/.exec(asText(address) ?? '')?.[0])))
    .find(Boolean);
}

function shortLinksOf(values: Values): Settings['shortLinks'] {
  const links: Settings['shortLinks'] = new Map();
  const add = (name: string, address: unknown, caption: unknown): void => {
    const slotted = (text: unknown): string | undefined =>
      wholeText(text)
        ?.replace(/\{\{ ?path ?\}\}/g, '%s')
        .replace(/#?\{\{[^{}]*\}\}/g, '');
    const url = slotted(address);
    // A path from the top is one on the site's host, beside the manual.
    if (url)
      links.set(name.toLowerCase(), {
        address: /^\/(?!\/)/.test(url) ? (originIn(values) ?? '') + url : url,
        caption: caption === '' ? '%s' : slotted(caption),
      });
  };
  add('pep', 'https://peps.python.org/pep-%s/', 'PEP %s');
  add('rfc', 'https://datatracker.ietf.org/doc/html/rfc%s', 'RFC %s');
  add('cve', 'https://www.cve.org/CVERecord?id=CVE-%s', 'CVE-%s');
  add('cwe', 'https://cwe.mitre.org/data/definitions/%s.html', 'CWE-%s');
  const repository = wholeText(values.issues_github_path);
  if (repository) {
    for (const name of ['issue', 'pr']) add(name, `https://github.com/${repository}/issues/%s`, '#%s');
    add('user', 'https://github.com/%s', '@%s');
  }
  for (const [name, link] of Object.entries(asRecord(values.extlinks)))
    add(name, asList(link)[0], asList(link)[1]);
  for (const [name, link] of Object.entries(asRecord(values.myst_url_schemes)))
    add(`${name}:`, asRecord(link).url ?? link, asRecord(link).title);
  return links;
}

/** Nested values, by their dotted names. */
export function flatten(values: unknown, start = ''): [string, string][] {
  return Object.entries(asRecord(values)).flatMap(([key, value]): [string, string][] => {
    if (typeof value === 'string' || typeof value === 'number')
      return [[start + key, String(value).replaceAll(GAP, '…')]];
    return start.split('.').length < 4 ? flatten(value, `${start}${key}.`) : [];
  });
}

export function settingsOf(values: Values): Settings {
  const extensions = texts(values.extensions).join(' ');
  const { project, version = values.release, release = version, author, copyright } = values;
  const stated = flatten({ project, version, release, author, copyright });
  const markup = (value: unknown): string => (typeof value === 'string' ? value.replaceAll(GAP, '…') : '');
  return {
    rootDocument: wholeText(values.root_doc) ?? wholeText(values.master_doc) ?? 'index',
    suffixes: suffixesOf(values, extensions),
    readsMarkdown:
      extensions === '' ||
      /myst|commonmark|m2r|mdinclude|source_parsers/.test(extensions + Object.keys(values).join()) ||
      /\.md/.test(JSON.stringify(values.source_suffix ?? '')),
    excluded: texts(values.exclude_patterns),
    prolog: markup(values.rst_prolog),
    epilog: markup(values.rst_epilog),
    shortLinks: shortLinksOf(values),
    substitutions: new Map([...stated, ...flatten(values.myst_substitutions)]),
    objectTypes: new Map(),
    highlight: wholeText(values.highlight_language) ?? 'default',
    defaultRole: wholeText(values.default_role),
    mystExtensions: texts(values.myst_enable_extensions),
    showsTodos: values.todo_include_todos === true,
    refersElsewhere: extensions === '' || /intersphinx|auto(?:doc|api|summary)|breathe/.test(extensions),
  };
}

/** What conf.py states. A name or version that it computes is taken from the project's pyproject.toml. */
export function readConf(files: SiteFiles, path: string): Values {
  const values = readPython(files, path) ?? {};
  // Some projects hand their settings to a function of a package that they share.
  if (!('project' in values))
    values.project = /\bproject ?= ?(["'])([^"'\n]+)\1/.exec(
      files.quietly().settings(path, String) ?? '',
    )?.[2];
  const unknown = ['project', 'version', 'release'].filter((key) => key in values && !wholeText(values[key]));
  const manifest = ['', ...ancestorsOf(path)]
    .map((folder) => under(folder, 'pyproject.toml'))
    .findLast((file) => files.all.has(file));
  const stated = manifest && unknown.length > 0 ? asRecord(files.data(manifest).project) : {};
  for (const key of unknown) values[key] = (key === 'project' ? stated.name : stated.version) ?? values[key];
  return values;
}

/** Extensions declare these in functions that Sphinx calls, so they are looked for in the text. */
export function objectTypesOf(files: SiteFiles, conf: string): Settings['objectTypes'] {
  const beside = files
    .find(/(?:^|\/)_?(?:sphinx_?)?ext\w*\/.*\.py$/)
    .filter((path) => path.startsWith(parentOf(conf)) && !isHidden(path));
  const types: Settings['objectTypes'] = new Map();
  for (const path of [conf, ...beside.slice(0, MOST_EXTENSION_FILES)]) {
    for (const [, kind, name = '', role = ''] of files.settings(path, (text) => text.matchAll(OBJECT_TYPE)) ??
      [])
      types.set(name, { role, isShown: kind === 'object' });
  }
  return types;
}
