import { LIMITS } from '../../../contracts/limits';
import { failureOf } from '../../files/read-text';
import { fold, inside, stemOf } from '../../paths';
import type { Directive } from '../../rst/syntax';
import type { SiteFiles } from '../../site-files';
import { locate } from './documents';
import { Places } from './places';
import type { Dialect, Project, Toctree } from './project';
import { Definitions } from './rst/definitions';

/** Includes and substitutions may make a page this much longer than a file can be. */
const MOST_ADDED = LIMITS.pageBytes;
/** What one of them counts for at least, so that empty ones cannot multiply without end. */
const LEAST_ADDED = 50;

/** How the text within a directive or role is read: in the dialect of the text around it. */
export interface Scope {
  page: Page;
  dialect: Dialect;
  blocks(lines: string[]): string;
  inline(text: string): string;
  as(dialect: Dialect): Scope;
}

export type DirectiveWriter = (directive: Directive, scope: Scope) => string;

/** One page on its way to Markdown. */
export class Page {
  readonly places: Places;
  readonly definitions: Definitions;
  readonly toctrees: Toctree[] = [];
  readonly included = new Set<string>();
  readonly warnings = new Set<string>();
  /** The directives whose content only a build can make. */
  readonly unbuilt = new Set<string>();
  readonly unresolved = new Set<string>();
  readonly substitutions: Map<string, string>;
  /** The roles that the page makes of others. */
  readonly roles = new Map<string, string>();
  readonly metadata = new Map<string, string>();
  /** The files and substitutions that are being expanded, outermost first. */
  readonly trail: string[] = [];
  /** The adornments of reStructuredText's headings, in the order of their levels. */
  readonly styles: string[] = [];
  headingOffset = 0;
  highlight: string;
  defaultRole?: string;
  module = '';
  /** The full name of the class that is being described. */
  owner = '';
  program = '';
  private added = 0;

  /** `earlier` is a first reading of the same page, which knows what is defined further down. */
  constructor(
    readonly path: string,
    readonly project: Project,
    readonly files: SiteFiles,
    earlier?: Page,
  ) {
    this.places = new Places(path);
    this.definitions = new Definitions(earlier?.definitions);
    this.substitutions = new Map(project.settings.substitutions);
    this.substitutions.set('env.docname', stemOf(inside(project.root, path) ?? path));
    this.highlight = project.settings.highlight;
    this.defaultRole = project.settings.defaultRole;
  }

  /** The path of a file that the page names. */
  find(written: string): string | undefined {
    const origins = [this.path, ...this.trail.filter((path) => this.files.all.has(path))];
    const paths = origins.flatMap((from) => locate(this.project, from, written) ?? []);
    return (
      paths.find((path) => this.files.all.has(path)) ??
      paths.map((path) => foldedPaths(this.files).get(fold(path))).find(Boolean)
    );
  }

  /** A file that goes into the page. If it cannot, a warning says why. */
  read(written: string): { path: string; text: string } | undefined {
    const path = this.find(written);
    let text: string;
    try {
      if (path === undefined) throw new Error('There is no such file in the folder');
      text = this.files.text(path).replace(/\r\n?/g, '\n');
    } catch (error) {
      this.warnings.add(`${written} was not included: ${failureOf(error)}.`);
      return undefined;
    }
    return { path, text };
  }

  grow(characters: number): void {
    this.added += Math.max(characters, LEAST_ADDED);
    if (this.added > MOST_ADDED) throw new Error('Its includes and substitutions make it too large');
  }

  /** Undefined if the file or substitution holds itself, or lies too deep within others. A file may hold a part of itself. */
  expand(name: string, size: number, write: () => string, isPart = false): string | undefined {
    if (
      (name === this.path && !isPart) ||
      this.trail.includes(name) ||
      this.trail.length >= LIMITS.includeDepth
    ) {
      this.warnings.add(
        `${name} was not included: it includes itself, or lies more than ${LIMITS.includeDepth} includes deep.`,
      );
      return undefined;
    }
    this.grow(size);
    this.trail.push(name);
    const markdown = write();
    this.trail.pop();
    return markdown;
  }
}

const folded = new WeakMap<SiteFiles['all'], Map<string, string>>();

function foldedPaths({ all }: SiteFiles): Map<string, string> {
  const paths = folded.get(all) ?? new Map([...all.keys()].map((path) => [fold(path), path]));
  folded.set(all, paths);
  return paths;
}
