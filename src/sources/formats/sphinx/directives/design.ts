import type { Directive } from '../../../rst/syntax';
import { hasScheme, writtenAddress } from '../links';
import type { DirectiveWriter, Page } from '../page';
import { plainText } from '../places';
import { addressOf, documentPlace, findAny } from '../references';
import { container, element, hanging, joined, list } from '../writing/boxes';
import { escaped, link, strong, unlinked } from '../writing/text';
import { listing } from './code';
import { titleOf, unbuilt } from './content';
import { picture } from './pictures';

const CARDS = 'div class="cards"';

function targetOf(page: Page, target: string, type: string): { address?: string; title?: string } {
  if (type === 'url' || hasScheme(target)) return { address: writtenAddress(page, target) };
  const place = (type === 'doc' ? documentPlace : findAny)(page, target);
  return { address: place && addressOf(page, place), title: place?.title };
}

/** In this spelling, tabs that follow one another make a set, as those of sphinx-inline-tabs do. */
function tabOf(label: string, markdown: string): string {
  return `=== "${label || 'Tab'}"\n\n${hanging(markdown, '    ')}`;
}

export const tab: DirectiveWriter = ({ argument, body }, scope) => {
  const [label = '', ...early] = argument.split('\n');
  return tabOf(titleOf(label, scope), scope.blocks([...early, '', ...body]));
};

export const codeTab: DirectiveWriter = ({ argument, body }) => {
  const [language = '', ...label] = argument.split(/\s+/);
  return tabOf(escaped(label.join(' ') || language), listing(body, language));
};

export const tabSet: DirectiveWriter = (directive, scope) => {
  const markdown = scope.blocks(bodyOf(directive));
  return directive.name === 'tab-set-code' ? container('code-group', '', markdown) : markdown;
};

/** Its first tab may stand right below its name. */
function bodyOf({ argument, body }: Directive): string[] {
  return argument.startsWith('.. ') ? [...argument.split('\n'), '', ...body] : body;
}

export const card: DirectiveWriter = (directive, scope) => {
  const { argument, options, body } = directive;
  const target = options.get('link');
  const { address, title: found } = target
    ? targetOf(scope.page, target, options.get('link-type') ?? 'url')
    : {};
  const own = titleOf(argument, scope);
  const title = address
    ? link(unlinked(own) || (found ?? escaped(options.get('link-alt') ?? target ?? '')), address)
    : own;
  const [top, bottom] = ['img-top', 'img-bottom'].map(
    (name) =>
      options.get(name) &&
      picture(
        {
          ...directive,
          argument: options.get(name) ?? '',
          options: new Map([['alt', options.get('img-alt') ?? '']]),
        },
        scope,
      ),
  );
  // These lines part a card's header and footer from its body.
  const text = scope.blocks(body.map((line) => (/^(?:\^{3,}|\+{3,})\s*$/.test(line) ? '' : line)));
  return element(CARDS, list([joined(top, strong(title), text, bottom)]));
};

/** Cards that follow one another share one grid. */
export const grid: DirectiveWriter = (directive, scope) =>
  scope.blocks(bodyOf(directive)).replace(new RegExp(`^</div>\\n+<${CARDS}>\\n\\n`, 'gm'), '');

/** mystmd shows another place of the project here. A link leads to it. */
export const embed: DirectiveWriter = (directive, scope) => {
  const { address, title } = targetOf(scope.page, directive.argument.replace(/^#/, ''), 'any');
  const notice = unbuilt(scope.page, 'embed', `Shows ${title ? plainText(title) : directive.argument}`);
  return address && !hasScheme(address) ? link(notice, address) : notice;
};

export const button: DirectiveWriter = ({ name, argument, options, body }, scope) => {
  const [target = '', ...early] = argument.split('\n');
  const { address, title } = targetOf(
    scope.page,
    target,
    name === 'button-link' ? 'url' : (options.get('ref-type') ?? 'any'),
  );
  const text = unlinked(titleOf([...early, ...body].join('\n'), scope)) || (title ?? escaped(target));
  return address ? link(text, address) : text;
};
