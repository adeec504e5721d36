import { DomUtils, parseDocument } from 'htmlparser2';
import { decodeText } from '../../files/decode';
import type { WordPackage } from './package';

export type XmlDocument = ReturnType<typeof parseDocument>;
export type XmlElement = ReturnType<typeof DomUtils.findAll>[number];

export function parseXml(text: string): XmlDocument {
  return parseDocument(text, { xmlMode: true });
}

export async function partText(parts: WordPackage, name: string): Promise<string> {
  const decoded = decodeText(await parts.bytes(name));
  if (!decoded) throw new Error(`${name} is not text`);
  return decoded.text;
}

/** Empty if the file has no such part. */
export async function readPart(parts: WordPackage, name: string): Promise<XmlDocument> {
  return parseXml(parts.has(name) ? await partText(parts, name) : '');
}

export function findAll(root: XmlDocument | XmlElement, ...names: string[]): XmlElement[] {
  return DomUtils.findAll(({ name }) => names.includes(name), root.children);
}

export function childrenOf(parent: XmlElement | undefined): XmlElement[] {
  return parent?.children.filter(DomUtils.isTag) ?? [];
}

/** Follows a path of children's names. */
export function childAt(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((above, wanted) => childrenOf(above).find(({ name }) => name === wanted), parent);
}

export function valueAt(parent: XmlElement | undefined, ...path: string[]): string | undefined {
  const attributes = childAt(parent, ...path)?.attribs;
  return attributes?.['w:val'] ?? attributes?.['m:val'];
}

export function elementOf(xml: string): XmlElement {
  return parseXml(xml).children[0] as XmlElement;
}
