import { LIMITS } from '../../contracts/limits';
import { isRemote, type ParsedPage, percentDecode, rewriteLinks, scanMdx } from '../../markdown';
import { tooLarge } from '../../platform/problem';
import { failureOf } from '../files/read-text';
import { readPage } from '../markdown-pages';
import { isPage } from '../paths';
import { exportsOf } from '../settings/script/exports';
import { globalScope, recordOf } from '../settings/script/globals';
import { parseScript } from '../settings/script/parse';
import { Budget, type Scope } from '../settings/script/scope';
import { settle } from '../settings/script/settle';
import { Callable, type Fields, isFields, newFields, UNKNOWN } from '../settings/script/unknown';
import type { SiteFiles } from '../site-files';
import { linkTo } from '../writing';
import { astroComponent } from './astro';
import { type Aliases, importedFile, USUAL_ALIASES } from './imports';
import { withFencesAtMargin } from './indented-fences';
import { readElement } from './jsx';
import { Markup, type Props } from './markup';
import { markPlainTags } from './plain-tags';
import { expandText } from './text';

export interface MdxRules {
  aliases?: Aliases;
  /** As in Mintlify: a partial sees the page's names, and its props by their own, in its code too. */
  bareProps?: boolean;
  /** Changes the text of each partial before it is read. */
  prepare?: (text: string) => string;
}

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/i;
/** Even an empty partial costs this much, which bounds their number. */
const LEAST_COST = 1000;

/** One page's way to the files that it imports. All of them share its limits. */
export class MdxPage {
  /** What a placeholder stands for. */
  readonly gaps = new Set<string>();
  private readonly budget = new Budget();
  private readonly loaded = new Map<string, unknown>();
  private readonly trail: string[] = [];
  /** The page's own names. */
  private own: Scope | undefined;
  private room: number = LIMITS.pageBytes;

  constructor(
    private readonly path: string,
    private readonly files: SiteFiles,
    private readonly rules: MdxRules,
  ) {}

  expand(page: ParsedPage): string {
    this.trail.push(this.path);
    return markPlainTags(this.textOf(page, this.scopeOf(this.path, page).scope, newFields()));
  }

  /** All that an import gives. */
  load(name: string, from: string): unknown {
    if (name === '@docusaurus/useBaseUrl') return new Callable(([address]) => address);
    const file = importedFile(name, from, this.rules.aliases ?? USUAL_ALIASES, this.files);
    const isRaw = /\?raw$|^!*raw-loader!/.test(name);
    if (file === undefined)
      return name.includes('raw-loader!') ? this.load(`${name.replace(/^.*!/, '')}?raw`, from) : UNKNOWN;
    const key = `${isRaw}:${file}`;
    if (this.loaded.has(key)) return this.loaded.get(key);
    this.loaded.set(key, UNKNOWN);
    try {
      this.loaded.set(key, isRaw ? recordOf({ default: this.files.text(file) }) : this.read(file));
    } catch (error) {
      this.files.warn(
        this.path,
        `${name} was not included: ${failureOf(error).split('\n', 1)[0]?.slice(0, 200)}`,
      );
    }
    return this.loaded.get(key);
  }

  private read(file: string): unknown {
    if (isPage(file)) return this.partial(file);
    if (/\.(?:json|ya?ml)$/i.test(file))
      return settle(/n$/i.test(file) ? JSON.parse(this.files.text(file)) : this.files.data(file));
    const load = (name: string): unknown => this.load(name, file);
    if (/\.astro$/i.test(file))
      return recordOf({ default: astroComponent(this.files.text(file), this.emptyScope(file), load) });
    if (/\.(?:vue|svelte|s?css)$/i.test(file)) return UNKNOWN;
    if (!SCRIPT.test(file)) return recordOf({ default: recordOf({ src: linkTo(this.path, file) }) });
    return exportsOf(parseScript(this.files.text(file), file), this.emptyScope(file), load);
  }

  private emptyScope(file: string): Scope {
    if (this.rules.bareProps && this.own) return this.own.inner();
    const scope = globalScope(file, this.budget, (name) => this.load(name, file));
    scope.declare('<>', new Callable(readElement));
    this.own ??= scope;
    return scope;
  }

  private scopeOf(
    file: string,
    { body, frontMatter, title, description }: ParsedPage,
  ): { scope: Scope; exported: Fields } {
    const [scope, exported] = [this.emptyScope(file), newFields()];
    const stated = settle({ ...frontMatter, title, description });
    for (const name of ['frontmatter', 'frontMatter']) scope.declare(name, stated);
    const statements = /^[ \t]*(?:im|ex)port /m.test(body)
      ? scanMdx(body).filter(({ kind }) => kind === 'statement')
      : [];
    const texts = statements.map(({ start, end }) => body.slice(start, end).trim());
    for (const text of texts.sort((a, b) => Number(b.startsWith('i')) - Number(a.startsWith('i')))) {
      try {
        Object.assign(
          exported,
          exportsOf(parseScript(text, 'page.jsx'), scope, (name) => this.load(name, file)),
        );
      } catch {
        // What depends on it is unknown, and gets a placeholder where it stands.
      }
    }
    return { scope, exported };
  }

  private textOf({ body }: ParsedPage, outer: Scope, props: Props): string {
    const scope = outer.inner();
    scope.declare('props', props);
    const variables = this.rules.bareProps ? props : newFields();
    for (const [name, value] of Object.entries(variables)) scope.declare(name, value);
    const spend = (length: number): void => {
      if ((this.room -= length) < 0) throw tooLarge('The page with its includes', LIMITS.pageBytes);
    };
    return expandText(withFencesAtMargin(body), { scope, variables, gaps: this.gaps, spend });
  }

  private partial(file: string): Fields {
    const read = readPage(this.files, file);
    const page = { ...read, body: this.rules.prepare?.(read.body) ?? read.body };
    const { scope, exported } = this.scopeOf(file, page);
    const content = new Callable(([props]) => {
      const fault = this.trail.includes(file)
        ? 'It includes itself'
        : this.trail.length > LIMITS.includeDepth && `Includes nest more than ${LIMITS.includeDepth} deep`;
      if (fault) this.files.warn(this.path, `${file} was not included: ${fault}`);
      if (fault || (this.room -= LEAST_COST + page.body.length) < 0) return UNKNOWN;
      this.trail.push(file);
      const text = this.textOf(page, scope, isFields(props) ? props : newFields());
      this.trail.pop();
      return new Markup(`\n\n${this.rebased(text, file).trim()}\n\n`);
    });
    content.members.isPartial = true;
    return recordOf({ Content: content, ...exported, default: content });
  }

  /** A partial's link to a file beside it must lead there from the page too. */
  private rebased(text: string, file: string): string {
    return rewriteLinks(text, ({ target }) => {
      const [, path = '', fragment = ''] = /^([^#?]*)(?:\?[^#]*)?#?(.*)$/s.exec(percentDecode(target)) ?? [];
      if (isRemote(target) || !/^[^/].*\.\w+$/.test(path)) return null;
      const found = importedFile(`./${path}`, file, [], this.files);
      return found === undefined ? null : linkTo(this.path, found, fragment);
    });
  }
}
