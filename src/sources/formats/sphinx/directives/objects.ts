import { dedent, endOf, skipBlank } from '../../../rst/lines';
import type { Directive } from '../../../rst/syntax';
import type { DirectiveWriter, Page } from '../page';
import { nameKey, plainText } from '../places';
import { writeRole } from '../roles';
import { definition, joined, joinedAll, list } from '../writing/boxes';
import { code } from '../writing/text';
import { unbuilt } from './content';

const HOLDS_MEMBERS = /(?:class|exception|struct|interface|enum|namespace)$/;

function fullName({ owner, module }: Page, name: string, stated?: string): string {
  const start = stated ?? (owner || module);
  if (!start || name.startsWith(`${start}.`)) return name;
  const last = start.slice(start.lastIndexOf('.') + 1);
  return owner && name.startsWith(`${last}.`) ? start + name.slice(last.length) : `${start}.${name}`;
}

/** The name in a signature: the last word before its parameters, its type or its value. */
function nameIn(signature: string): string {
  const head =
    signature
      .slice(0, 500)
      .replace(/^(?:template *<[^<>]*>|\.\. )/, '')
      .replace(/\(\*(\w+)\)/, '$1')
      .split(/[([<=]|:(?: |$)/, 1)[0] ?? '';
  return (
    head
      .replaceAll('::', '.')
      .match(/[\p{L}\p{N}_.$-]+/gu)
      ?.at(-1)
      ?.replace(/\.$/, '') ?? signature
  );
}

function signaturesOf({ argument }: Directive): string[] {
  return argument
    .replace(/\\\n\s*/g, '')
    .replace(/(?<=[,(])\n/g, ' ')
    .split('\n')
    .filter((line) => line.trim());
}

function optionAnchors(signature: string, { program, places }: Page): string {
  const flags = signature.split(', ').map((form) => form.trim().split(/[ =[]/, 1)[0] ?? '');
  const keys = flags.flatMap((flag) => [`option:${flag}`, `option:${program} ${flag}`]);
  return places.add(keys, `cmdoption${program && `-${program}`}-${flags[0]?.replace(/^-/, '')}`);
}

/** Registers what a signature describes, and gives its anchor. */
function anchorOf(directive: Directive, signature: string, page: Page, hasMembers?: boolean): string {
  const { name: kind, options } = directive;
  if (/^(?:describe|object)$/.test(kind) || ['noindex', 'no-index'].some((name) => options.has(name)))
    return '';
  if (/^(?:cmd)?option$/.test(kind)) return optionAnchors(signature, page);
  if (isProgramObject(kind)) {
    const name =
      /^(?:c|cpp|js|rst):/.test(kind) && !page.owner
        ? nameIn(signature)
        : fullName(page, nameIn(signature), options.get('module'));
    return page.places.add([`object:${name}`], name, { hasMembers });
  }
  const role = page.project.settings.objectTypes.get(kind)?.role ?? kind;
  const name = signature.trim();
  const names = [name, name.split(/[\s(]/, 1)[0]];
  return page.places.add(
    [...names.map((one) => `${role}:${one}`), `any:${name}`],
    `${kind.replace(':', '-')}-${name}`,
  );
}

export function isProgramObject(name: string): boolean {
  return /^(?:(?:py|c|cpp|js|rst):.+|auto\w+|function|(?:class|static|abstract|decorator)?method|class|exception|attribute|property|data|decorator|type)$/.test(
    name,
  );
}

function described(directive: Directive, page: Page, write: () => string): string {
  const outer = page.owner;
  if (HOLDS_MEMBERS.test(directive.name))
    page.owner = fullName(page, nameIn(directive.argument), directive.options.get('module'));
  const markdown = write();
  page.owner = outer;
  return markdown;
}

/** A function, an option, a setting or the like: its signatures as the term, and its description below. */
export const object: DirectiveWriter = (directive, scope) => {
  const { page } = scope;
  const { name, options, body } = directive;
  const kind = name.slice(name.indexOf(':') + 1);
  const word = name.startsWith('http:')
    ? `${kind.toUpperCase()} `
    : /^(?:class|exception|property|classmethod)$/.test(kind)
      ? `${kind} `
      : kind === 'decorator'
        ? '@'
        : '';
  const terms = signaturesOf(directive).map(
    (signature) => anchorOf(directive, signature, page) + code(word + signature),
  );
  const facts = ['Type', 'Default', 'Value'].flatMap((fact) => {
    const value = options.get(fact.toLowerCase());
    return value ? `${fact}: ${value.includes('`') ? scope.inline(value) : code(value)}` : [];
  });
  return definition(
    terms.join('<br>'),
    joined(
      list(facts),
      described(directive, page, () => scope.blocks(body)),
    ),
  );
};

/** One of the project's own targets, which shows nothing. */
export const crossReference: DirectiveWriter = (directive, { page }) =>
  anchorOf(directive, directive.argument, page);

export const module: DirectiveWriter = ({ name, argument, options, body }, scope) => {
  const { page } = scope;
  page.module = argument === 'None' ? '' : argument;
  if (name.includes('current') || options.has('noindex') || options.has('no-index'))
    return scope.blocks(body);
  return joined(page.places.add([`object:${argument}`], `module-${argument}`), scope.blocks(body));
};

export const autodoc: DirectiveWriter = (directive, scope) => {
  const { page } = scope;
  const { name, argument, body } = directive;
  const isModule = name.endsWith('module');
  const [signature = ''] = signaturesOf(directive);
  if (isModule) page.module = signature;
  // Autodoc takes a dotted name that starts like the current module for a whole one.
  const isWhole = signature.includes('.') && signature.split('.', 1)[0] === page.module.split('.', 1)[0];
  const stated = {
    ...directive,
    name: `auto${name.replace(/\W/g, '')}`,
    options: new Map([...directive.options, ...(isWhole ? [['module', ''] as const] : [])]),
  };
  const mark = isModule
    ? page.places.add([`object:${argument}`], `module-${argument}`, { hasMembers: true })
    : anchorOf(stated, signature, page, true);
  const notice = unbuilt(page, name, `${signature} is documented in the source code`);
  return joined(
    mark + notice,
    described(stated, page, () => scope.blocks(body)),
  );
};

/** With `toctree`, a build makes a page of each name, so references to them land in this list. */
export const autosummary: DirectiveWriter = (directive, { page }) => {
  const names = [...directive.argument.split('\n'), ...directive.body]
    .map((line) => line.trim())
    .filter((line) => /^~?[\w.]+$/.test(line));
  const items = names.map((name) => {
    const full = fullName(page, name.replace('~', ''));
    const mark = directive.options.has('toctree')
      ? page.places.add([`object:${full}`], full, { hasMembers: true })
      : '';
    return mark ? mark + code(name.replace('~', '')) : writeRole('obj', name, page);
  });
  return joined(list(items), unbuilt(page, directive.name, 'The summaries are in the source code'));
};

export function termAnchor(term: string, page: Page): string {
  return page.places.add([`term:${nameKey(term)}`], `term-${term.trim()}`);
}

/** Each entry is one or more terms at the margin, then an indented definition. MyST may start that with a colon. */
export const glossary: DirectiveWriter = ({ body }, scope) => {
  const lines = dedent(body).map((line) => line.replace(/^: /, '  '));
  const entries: string[] = [];
  for (let at = skipBlank(lines, 0); at < lines.length;) {
    const start = endOf(lines, at, (line) => /^\S/.test(line));
    const end = endOf(lines, start, (line) => !/^\S/.test(line));
    const written = lines.slice(at, start);
    const terms = written
      .filter((line) => !line.startsWith('.. '))
      .map((line) => line.split(' : ', 1)[0] ?? '');
    const labels =
      scope.as('rst').blocks(written.filter((line) => line.startsWith('.. '))) + scope.page.places.anchors();
    const shown = terms.map(
      (term) => termAnchor(plainText(scope.inline(term)), scope.page) + scope.inline(term),
    );
    entries.push(
      terms.length > 0
        ? definition(labels + shown.join('<br>'), scope.blocks(dedent(lines.slice(start, end))))
        : labels,
    );
    at = end;
  }
  return joinedAll(entries);
};
