import { DomUtils } from 'htmlparser2';
import { escapeHtml } from '../../../markdown/html/escape';
import { texOf } from './formulas';
import { isMono, outlineRole, type Styles } from './styles';
import {
  childAt,
  childrenOf,
  elementOf,
  findAll,
  parseXml,
  valueAt,
  type XmlDocument,
  type XmlElement,
} from './xml';

function runOf(style: string, text: string): XmlElement {
  return elementOf(`<w:r><w:rPr><w:rStyle w:val="${style}"/></w:rPr><w:t>${escapeHtml(text)}</w:t></w:r>`);
}

function restyle(element: XmlElement, role: string): void {
  const [holder, name] = [`${element.name}Pr`, `${element.name}Style`];
  const properties = childAt(element, holder) ?? elementOf(`<${holder}/>`);
  DomUtils.prependChild(properties, elementOf(`<${name} w:val="${role}"/>`));
  DomUtils.prependChild(element, properties);
}

/** A drawing is stored in a new form and an old one. Mammoth reads only the old, and only some of its shapes. */
function liftTextBoxes(part: XmlDocument): void {
  for (const choice of findAll(part, 'mc:AlternateContent')) {
    const kept = childAt(choice, 'mc:Fallback') ?? childAt(choice, 'mc:Choice');
    choice.children = kept ? [Object.assign(kept, { name: 'mc:Fallback', prev: null, next: null })] : [];
  }
  for (const box of findAll(part, 'w:txbxContent').reverse()) {
    let paragraph = box.parent;
    while (paragraph && (paragraph as XmlElement).name !== 'w:p') paragraph = paragraph.parent;
    if (paragraph) for (const block of childrenOf(box).reverse()) DomUtils.append(paragraph, block);
  }
}

/** Puts what mammoth would drop into elements that it reads. */
function rescueText(part: XmlDocument): void {
  for (const wrapper of findAll(part, 'w:fldSimple', 'w:dir', 'w:bdo', 'w:ruby', 'w:rubyBase', 'm:oMathPara'))
    Object.assign(wrapper, { name: 'w:smartTag', attribs: { was: wrapper.name } });
  for (const lineEnd of findAll(part, 'w:cr')) lineEnd.name = 'w:br';
  for (const formula of findAll(part, 'm:oMath')) {
    const isDisplayed = (formula.parent as XmlElement).attribs.was === 'm:oMathPara';
    DomUtils.replaceElement(formula, runOf(isDisplayed ? 'HubDisplay' : 'HubFormula', texOf(formula)));
  }
  for (const run of findAll(part, 'w:r')) {
    const hidden = childAt(run, 'w:rPr', 'w:vanish');
    if (hidden && !/^(?:0|false|off)$/.test(valueAt(hidden) ?? '') && childAt(run, 'w:t'))
      DomUtils.removeElement(run);
  }
}

function nameRoles(part: XmlDocument, styles: Styles): void {
  const isCode = (run: XmlElement): boolean =>
    isMono(childAt(run, 'w:rPr')) || styles.roleOf(valueAt(run, 'w:rPr', 'w:rStyle')) === 'HubCode';
  for (const paragraph of findAll(part, 'w:p')) {
    const runs = findAll(paragraph, 'w:r').filter((run) => childAt(run, 'w:t'));
    const code = runs.filter(isCode);
    const isLoose =
      !childAt(paragraph, 'w:pPr', 'w:numPr') && (paragraph.parent as XmlElement).name !== 'w:tc';
    const isShort = DomUtils.textContent(paragraph).length < 200;
    const role =
      styles.roleOf(valueAt(paragraph, 'w:pPr', 'w:pStyle')) ??
      (isShort ? outlineRole(paragraph) : undefined) ??
      (isLoose && code.length > 0 && code.length === runs.length ? 'HubCode' : undefined);
    if (role) restyle(paragraph, role);
    if (role !== 'HubCode') for (const run of code) restyle(run, 'HubCode');
    // Mammoth drops an empty paragraph, and a blank line of code with it.
    else if (runs.length === 0) DomUtils.appendChild(paragraph, elementOf('<w:r><w:t> </w:t></w:r>'));
  }
}

/** Gives each list item its number, so that steps go on counting after a picture or a note between them. */
function numberItems(part: XmlDocument, styles: Styles): void {
  const lists = new Map<string, number[]>();
  for (const paragraph of findAll(part, 'w:p')) {
    const numbering = [paragraph, ...styles.chain(valueAt(paragraph, 'w:pPr', 'w:pStyle'))]
      .map((holder) => childAt(holder, 'w:pPr', 'w:numPr'))
      .find(Boolean);
    const id = valueAt(numbering, 'w:numId');
    if (id === undefined || findAll(paragraph, 'w:t').length === 0) continue;
    const level = Math.min(8, Math.max(0, Math.trunc(Number(valueAt(numbering, 'w:ilvl')) || 0)));
    const counts = (lists.get(id) ?? []).slice(0, level + 1);
    counts[level] = (counts[level] ?? 0) + 1;
    lists.set(id, counts);
    DomUtils.prependChild(paragraph, runOf('HubNumber', String(counts[level])));
  }
}

/** The XML of a document's text or notes, made ready for mammoth. */
export function prepare(xml: string, styles: Styles): string {
  const part = parseXml(xml);
  liftTextBoxes(part);
  rescueText(part);
  nameRoles(part, styles);
  numberItems(part, styles);
  return DomUtils.getOuterHTML(part, { xmlMode: true, encodeEntities: 'utf8' });
}
