import { DomUtils } from 'htmlparser2';
import { childAt, childrenOf, valueAt, type XmlElement } from './xml';

const OPERATORS: Record<string, string> = {
  '∑': '\\sum',
  '∏': '\\prod',
  '∫': '\\int',
  '⋃': '\\bigcup',
  '⋂': '\\bigcap',
};
const ACCENTS: Record<string, string> = {
  '\u0303': 'tilde',
  '\u0305': 'bar',
  '\u0307': 'dot',
  '\u0308': 'ddot',
  '\u20D7': 'vec',
};
const SPECIAL: Record<string, string> = { '\\': '\\backslash ', '^': '\\wedge ', '~': '\\sim ' };

function escapeTex(text: string): string {
  return text.replace(/[\\^~{}$&#%_]/g, (mark) => SPECIAL[mark] ?? `\\${mark}`);
}

function joined(parent: XmlElement | undefined, name: string, joint: string): string {
  return childrenOf(parent)
    .filter((child) => child.name === name)
    .map(texOf)
    .join(joint);
}

/** One of Word's equations, or a part of one, as LaTeX. */
export function texOf(element: XmlElement | undefined): string {
  if (!element || element.name.endsWith('Pr') || element.name === 'w:del') return '';
  const part = (name: string): string => `{${texOf(childAt(element, `m:${name}`))}}`;
  const setting = (name: string): string | undefined => valueAt(element, `${element.name}Pr`, `m:${name}`);
  const script = (mark: string, name: string): string => (part(name) === '{}' ? '' : mark + part(name));
  switch (element.name) {
    case 'm:t':
    case 'w:t':
      return escapeTex(DomUtils.textContent(element));
    case 'm:f':
      return (setting('type') === 'noBar' ? '\\genfrac{}{}{0pt}{}' : '\\frac') + part('num') + part('den');
    case 'm:sSup':
    case 'm:sSub':
    case 'm:sSubSup':
      return part('e') + script('_', 'sub') + script('^', 'sup');
    case 'm:sPre':
      return `{}${script('_', 'sub')}${script('^', 'sup')}${part('e')}`;
    case 'm:rad':
      return `\\sqrt${part('deg') === '{}' ? '' : `[${part('deg')}]`}${part('e')}`;
    case 'm:nary': {
      const sign = setting('chr') ?? '∫';
      return (OPERATORS[sign] ?? escapeTex(sign)) + script('_', 'sub') + script('^', 'sup') + part('e');
    }
    case 'm:d': {
      const fence = (name: string, usual: string): string => escapeTex(setting(name) ?? usual) || '.';
      return `\\left${fence('begChr', '(')}${joined(element, 'm:e', fence('sepChr', '|'))}\\right${fence('endChr', ')')}`;
    }
    case 'm:fName':
      return childrenOf(element)
        .map(texOf)
        .join('')
        .replace(/^(\{?)([a-z]{2,})/, '$1\\operatorname{$2}');
    case 'm:limLow':
      return part('e') + script('_', 'lim');
    case 'm:limUpp':
      return part('e') + script('^', 'lim');
    case 'm:acc':
      return `\\${ACCENTS[setting('chr') ?? ''] ?? 'hat'}${part('e')}`;
    case 'm:bar':
      return `\\${setting('pos') === 'top' ? 'overline' : 'underline'}${part('e')}`;
    case 'm:m':
      return `\\begin{matrix}${joined(element, 'm:mr', ' \\\\ ')}\\end{matrix}`;
    case 'm:mr':
      return joined(element, 'm:e', ' & ');
    case 'm:eqArr':
      return `\\begin{aligned}${joined(element, 'm:e', ' \\\\ ').replaceAll('\\&', '&')}\\end{aligned}`;
    default:
      return childrenOf(element).map(texOf).join('');
  }
}
