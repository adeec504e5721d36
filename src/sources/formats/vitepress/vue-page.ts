import { LIMITS } from '../../../contracts/limits';
import type { MdxPart, TagPart } from '../../../markdown';
import { tooLarge } from '../../../platform/problem';
import { type PageScript, Unknown } from '../../settings/script';
import { dedent, placeholder } from '../../writing';
import { withoutTwoslash } from './twoslash';
import { scanVue, splitScripts, unmasked } from './vue-parts';
import { emptyComponent, escapeText, isVueComponent, plainTag, type Read, textOf } from './vue-tags';

type Locals = Record<string, unknown>;

const LOOP = /^\s*(?:\(\s*([\w$]+)\s*(?:,\s*([\w$]+)[^()]*)?\)|([\w$]+))\s+(?:in|of)\s(.+)$/s;
const VERBATIM = /^:{3,} *v-pre\b/gm;
const SLOT = /\s(?:#|v-slot:?)([\w-]*)/;
const WRAPPER = /^(?:VPTeamPage(?:Title|Section)?|ClientOnly|client-only)$/;
const DEEPEST = 20;
/** Even an empty turn of a loop costs this much, which bounds their number. */
const LEAST_COST = 500;
/** Each takes a trial rendering. Past this many, the hub's Markdown has them as they are. */
const MOST_COMPONENTS = 1000;

/** Fills in a page's Vue template as far as its scripts can be read. */
export class VuePage {
  /** What a placeholder stands for. */
  readonly gaps = new Set<string>();
  private components = 0;
  private room: number = LIMITS.pageBytes;

  constructor(
    private readonly script: PageScript,
    private readonly templateOf: (name: string) => string | undefined,
  ) {}

  expand(page: string): string {
    const { rest, scripts } = splitScripts(page);
    for (const script of scripts) this.script.follow(script);
    return this.fill(rest, {}, 0);
  }

  private gap(name: string): string {
    this.gaps.add(name);
    return placeholder(`Made by the site from ${name}`);
  }

  private fill(text: string, locals: Locals, depth: number): string {
    const read: Read = (expression) => this.script.read(unmasked(expression), locals);
    const verbatim = [...text.matchAll(VERBATIM)].map(({ index }) => index).reverse();
    let [result, at, isTaken] = ['', 0, false];
    for (const part of scanVue(text)) {
      while ((verbatim.at(-1) ?? Infinity) < part.start) {
        const start = verbatim.pop() ?? 0;
        const end = start < at ? at : text.indexOf('\n:::', start) + 1 || text.length;
        [result, at] = [result + text.slice(at, end), end];
      }
      if (part.start < at) continue;
      let made: { text: string; end: number };
      if (part.kind !== 'tag')
        made = { text: this.filled(part, text.slice(part.start, part.end), read), end: part.end };
      else {
        const { attributes } = part.tag;
        const condition = attributes.get('v-if') ?? attributes.get('v-else-if');
        if (attributes.has('v-if')) isTaken = false;
        // Outside a loop, a condition mostly waits for a click, and what it hides is part of the page.
        const isFixed = Object.keys(locals).length > 0 && !attributes.has('v-for');
        const value: unknown = condition === undefined || (isFixed ? read(condition) : new Unknown());
        const isBranch = condition !== undefined || attributes.has('v-else');
        const isShown: boolean = !isBranch || (!isTaken && Boolean(value));
        if (isBranch && isShown && !(value instanceof Unknown)) isTaken = true;
        made = isShown
          ? this.element(part, text, locals, depth)
          : { text: '', end: part.closer?.end ?? part.end };
      }
      result += text.slice(at, part.start) + made.text;
      at = made.end;
    }
    return result + text.slice(at);
  }

  private expression(code: string, read: Read): string | undefined {
    const text = textOf(read(code));
    const name = /[\p{L}_$][\p{L}\p{N}_$.]*/u.exec(code)?.[0];
    return text === undefined ? name && this.gap(name) : escapeText(text);
  }

  private filled(part: MdxPart, written: string, read: Read): string {
    if (part.kind === 'expression') return this.expression(written.slice(2, -2), read) ?? written;
    // Code is filled in only where it asks for that, and then only with what is known.
    if (part.kind !== 'fence') return written;
    const info = written.slice(part.info.start - part.start, part.info.end - part.start);
    if (/\btwoslash\b/.test(info)) return withoutTwoslash(written);
    if (!/^\s*\w+-vue\b/.test(info)) return written;
    return written.replace(
      /\{\{([^{}]*)\}\}/g,
      (whole, code: string) => (!/^\s*'/.test(code) && textOf(read(code))) || whole,
    );
  }

  private element(part: TagPart, text: string, locals: Locals, depth: number): { text: string; end: number } {
    const { tag, start, closer } = part;
    const read: Read = (expression) => this.script.read(unmasked(expression), locals);
    const [written, end] = [text.slice(start, part.end), closer?.end ?? part.end];
    if (tag.attributes.has('v-pre')) return { text: text.slice(start, end), end };
    const loop = tag.attributes.get('v-for');
    if (loop !== undefined) {
      const once = written.replace(/\sv-for=(?:"[^"]*"|'[^']*'|\S*)/i, '') + text.slice(part.end, end);
      return { text: this.repeated(loop, once, locals, depth, tag.name), end };
    }
    const slot = tag.name === 'template' ? SLOT.exec(written) : null;
    if (closer && depth < DEEPEST && (slot ?? WRAPPER.test(tag.name))) {
      const inner = this.fill(dedent(text.slice(part.end, closer.start)).trim(), locals, depth + 1).trim();
      return {
        text: `\n\n${slot?.[1] === 'title' && !inner.includes('\n') ? `**${inner}**` : inner}\n\n`,
        end,
      };
    }
    const plain = plainTag(written, read);
    const isEmpty =
      tag.selfClosing ||
      (closer !== undefined && closer.start - part.end < 100 && !text.slice(part.end, closer.start).trim());
    const content = tag.attributes.get('v-html') ?? tag.attributes.get('v-text');
    if (isEmpty && content !== undefined) {
      const known = tag.attributes.has('v-html') ? textOf(read(content)) : undefined;
      return { text: known ?? this.expression(content, read) ?? '', end };
    }
    if (!isEmpty || !isVueComponent(tag.name) || ++this.components > MOST_COMPONENTS)
      return { text: plain, end: part.end };
    const made =
      emptyComponent(part, plain + plainTag(text.slice(part.end, end), read), read) ??
      this.templateOf(tag.name);
    // In a heading such a component is a mark, and in a sentence one named like `carbon-pen` is an icon.
    const before = text.slice(Math.max(0, start - 300), start).replace(/^[^]*\n/, '');
    const isMark = before.startsWith('#') || (tag.name.includes('-') && /\S/.test(before));
    return { text: made ?? (isMark ? '' : this.gap(tag.name)), end };
  }

  private repeated(loop: string, once: string, locals: Locals, depth: number, name: string): string {
    const [, first, index = '', only, source = ''] = LOOP.exec(loop.slice(0, 2000)) ?? [];
    const value = depth < DEEPEST ? this.script.read(unmasked(source), locals) : undefined;
    const list =
      typeof value === 'number' && value < 100 ? Array.from({ length: value }, (_, at) => at + 1) : value;
    if (!Array.isArray(list)) {
      const gap = this.gap(/[\w$.]+/.exec(source)?.[0] ?? 'a list');
      return name === 'tr' ? `<tr><td>${gap}</td></tr>` : gap;
    }
    return list
      .map((item: unknown, number) => {
        const made = this.fill(once, { ...locals, [first ?? only ?? '']: item, [index]: number }, depth + 1);
        this.room -= LEAST_COST + Math.max(once.length, made.length);
        if (this.room < 0) throw tooLarge('The page with its lists filled in', LIMITS.pageBytes);
        return made;
      })
      .join('\n');
  }
}
