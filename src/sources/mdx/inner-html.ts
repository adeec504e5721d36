import { Parser } from 'htmlparser2';
import { asRecord } from '../values';
import { fenced } from '../writing';
import type { Props } from './markup';

function codeIn(html: string): string {
  let code = '';
  new Parser({
    ontext: (text) => void (code += text),
    onopentagname: (name) => void (code += name === 'br' ? '\n' : ''),
  }).end(html);
  return code.trimEnd();
}

/** The HTML that an element is given as a text, in Astro's way or in React's. */
export function innerHtml(props: Props): string | undefined {
  const html = props['set:html'] ?? asRecord(props.dangerouslySetInnerHTML).__html;
  if (typeof html !== 'string') return undefined;
  const isOneBlock = /^\s*<pre[\s>]/.test(html) && html.indexOf('</pre>') === html.trimEnd().length - 6;
  return isOneBlock ? fenced(codeIn(html), 'text') : html.trim().replace(/\n\s*\n/g, '\n');
}
