import { isKnownComponent, readLiteral, type TagPart } from '../../markdown';
import type { Scope } from '../settings/script/scope';
import { Callable, isPrimitive, newFields } from '../settings/script/unknown';
import { placeholder } from '../writing';
import { called, dataList, DECORATION, replacement } from './elements';
import { componentOf, parseExpression, propsOf } from './jsx';
import { Markup, openingTag, type Props, textOf } from './markup';

/** New text for a tag, or for its whole element. */
export interface Change {
  text: string;
  isWhole?: boolean;
}

export interface TagContext {
  source: string;
  scope: Scope;
  gaps: Set<string>;
  /** What the element holds, expanded. */
  children: () => string;
}

const SHOWN_PROPS = 'title label text heading description subtitle caption href to link url src'.split(' ');
const SETTING = /^(?:class(?:Name)?|slot|style|size|width|height|colou?r|variant|client:.*)$/;

function propsAt(source: string, scope: Scope): Props | undefined {
  const node = parseExpression(source);
  return node?.type === 'JSXElement' ? propsOf(node, scope) : undefined;
}

function isWrittenOut([name, expression]: [string, string]): boolean {
  if (name === 'style' || name === 'values') return true;
  const value = readLiteral(expression);
  return value !== undefined && [value].flat().every(isPrimitive);
}

/** A component that shows nothing that the page gives it. */
function gap(name: string, props: Props, gaps: Set<string>): string | undefined {
  if (!/^[A-Z]/.test(name) || DECORATION.test(name) || SHOWN_PROPS.some((key) => textOf(props[key])))
    return undefined;
  if (isKnownComponent(name) && !/^(?:Code|Image)$/.test(name)) return undefined;
  gaps.add(`<${name}>`);
  const words = name.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
  const values = Object.entries(props).flatMap(([key, value]) =>
    SETTING.test(key) ? [] : [value].flat().flatMap((one) => textOf(one) ?? []),
  );
  return placeholder([words, values.join(', ').slice(0, 200)].filter(Boolean).join(': '));
}

/** Undefined for a tag that the hub renders as it stands. */
export function changeTag(part: TagPart, { source, scope, gaps, children }: TagContext): Change | undefined {
  const { tag, start, end, closer } = part;
  const { name, selfClosing } = tag;
  if (tag.closing || (!selfClosing && !closer)) return undefined;

  if (closer && /^(?:Code|CodeBlock|pre)$/.test(name)) {
    const inner = /^\s*(?:<code[^<>]*>\s*)?(\{[^]*\})\s*(?:<\/code>\s*)?$/.exec(
      source.slice(end, closer.start),
    )?.[1];
    const props = inner && propsAt(`${source.slice(start, end)}${inner}</${name}>`, scope);
    const code = props && replacement(name, props);
    if (code) return { text: `\n${code}\n`, isWhole: true };
  }

  const component = componentOf(name, scope);
  const hasScript =
    ![...(tag.expressions ?? [])].every(isWrittenOut) || /\s\{\s*\.\.\./.test(source.slice(start, end));
  const mayBeGap =
    selfClosing &&
    (/^[A-Z]/.test(name) ? !isKnownComponent(name) || name === 'Code' : tag.attributes.has('set:html'));
  if (!(component instanceof Callable) && !hasScript && !mayBeGap) return undefined;
  const props =
    propsAt(selfClosing ? source.slice(start, end) : `${source.slice(start, end - 1)}/>`, scope) ??
    newFields();

  if (component instanceof Callable && (component.members.isPartial || !isKnownComponent(name))) {
    const text = called(
      name,
      component,
      closer ? Object.assign(newFields(), props, { children: new Markup(children()) }) : props,
    );
    if (text !== undefined && (text.trim() !== '' || !closer)) return { text, isWhole: true };
  }
  const better = selfClosing ? replacement(name, props) : undefined;
  if (better !== undefined) return { text: name === 'ThemedImage' ? better : `\n${better}\n` };

  const list = name === 'Tabs' ? '' : dataList(props);
  const written = hasScript ? openingTag(name, props, selfClosing) : source.slice(start, end);
  if (list)
    return { text: `${selfClosing && !SHOWN_PROPS.some((key) => props[key]) ? '' : written}\n\n${list}\n\n` };
  const text = (selfClosing ? gap(name, props, gaps) : undefined) ?? written;
  return text === source.slice(start, end) ? undefined : { text };
}
