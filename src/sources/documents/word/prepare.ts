import { DomUtils } from 'htmlparser2';
import { escapeHtml } from '../../../markdown/html/escape';
import { texOf } from './formulas';
import type { Numbering } from './numbering';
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

/** Word's own limit. */
const MOST_COLUMNS = 63;

function textRun(text: string): XmlElement {
  return elementOf(`<w:r><w:t>${escapeHtml(text)}</w:t></w:r>`);
}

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
    const runs = findAll(paragraph, 'w:r').filter(
      (run) => childAt(run, 'w:t') && valueAt(run, 'w:rPr', 'w:rStyle') !== 'HubNumber',
    );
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

/** Gives each heading its number, which the text refers to, and each list item its own, so that steps count on after a note between them. */
function numberItems(part: XmlDocument, styles: Styles, numbering: Numbering): void {
  for (const paragraph of findAll(part, 'w:p')) {
    const style = valueAt(paragraph, 'w:pPr', 'w:pStyle');
    const setting = (name: string): string | undefined =>
      [paragraph, ...styles.chain(style)]
        .map((holder) => valueAt(holder, 'w:pPr', 'w:numPr', name))
        .find(Boolean);
    const id = setting('w:numId');
    if (id === undefined || id === '0' || findAll(paragraph, 'w:t').length === 0) continue;
    const { count, label, isBullet } = numbering.next(id, setting('w:ilvl'));
    const isHeading = (styles.roleOf(style) ?? outlineRole(paragraph))?.startsWith('HubHeading');
    const own = childAt(paragraph, 'w:pPr', 'w:numPr');
    if (isHeading ? label && !isBullet : /^[☐☑☒]$/.test(label))
      DomUtils.prependChild(paragraph, textRun(`${label} `));
    // A blank for a bullet only indents a further paragraph of the item above.
    else if (own && /^\s+$/.test(label)) DomUtils.removeElement(own);
    else if (!isHeading) DomUtils.prependChild(paragraph, runOf('HubNumber', String(count)));
  }
}

/** A row may start some columns in. Without cells there, its own would stand under the wrong heads. */
function fillRows(part: XmlDocument): void {
  for (const row of findAll(part, 'w:tr')) {
    const skipped = Math.min(MOST_COLUMNS, Number(valueAt(row, 'w:trPr', 'w:gridBefore') ?? 0));
    for (let count = 0; count < skipped; count += 1)
      DomUtils.prependChild(row, elementOf('<w:tc><w:p/></w:tc>'));
  }
}

/** The XML of a document's text or notes, made ready for mammoth. */
export function prepare(xml: string, styles: Styles, numbering: Numbering): string {
  const part = parseXml(xml);
  liftTextBoxes(part);
  rescueText(part);
  fillRows(part);
  numberItems(part, styles, numbering);
  nameRoles(part, styles);
  return DomUtils.getOuterHTML(part, { xmlMode: true, encodeEntities: 'utf8' });
}
