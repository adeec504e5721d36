import type { Directive } from '../../../rst/syntax';
import { fileAddress, writtenAddress } from '../links';
import type { DirectiveWriter, Scope } from '../page';
import { element, joined } from '../writing/boxes';
import { destination, escaped, link, oneLine } from '../writing/text';

export function picture({ argument, options }: Directive, { page }: Scope, fallback = ''): string {
  const address = fileAddress(page, argument.replace(/\n\s*/g, ''));
  const sizes = ['width', 'height'].flatMap((name) => {
    const [, number, unit] = /^(\d+)(?:\.\d+)? ?(px|%)?$/.exec(options.get(name) ?? '') ?? [];
    return number ? `${name}="${number}${unit === '%' ? unit : ''}"` : [];
  });
  const image = `![${escaped(options.get('alt') ?? fallback)}](${destination(address)})${sizes.length > 0 ? `{ ${sizes.join(' ')} }` : ''}`;
  const written = options.get('target')?.replace(/\n\s*/g, '');
  const target = written?.endsWith('_')
    ? page.definitions.link(written.slice(0, -1).replaceAll('`', ''))
    : written;
  // A picture that links to its own file means the build's copy of it.
  return target
    ? link(
        image,
        /(?:^|\/)_images\//.test(target) && !target.includes('//') ? address : writtenAddress(page, target),
      )
    : image;
}

export const figure: DirectiveWriter = (directive, scope) => {
  const caption = scope.page.places.captioned('Fig.', () => scope.blocks(directive.body));
  return element(
    'figure',
    joined(directive.argument && picture(directive, scope), element('figcaption', caption)),
  );
};

/** MyST's figure, whose body is a picture in Markdown and then its caption. */
export const markdownFigure: DirectiveWriter = ({ argument, body }, scope) => {
  const { places } = scope.page;
  if (argument) places.label(argument);
  const marks = argument && places.anchors();
  const blank = body.includes('') ? body.indexOf('') : body.length;
  const caption = places.captioned('Fig.', () => scope.blocks(body.slice(blank)));
  return joined(
    marks,
    element('figure', joined(scope.blocks(body.slice(0, blank)), element('figcaption', caption))),
  );
};

export const video: DirectiveWriter = ({ name, argument, options, body }, scope) => {
  const [source = ''] = oneLine(argument).split(' ');
  const site = { youtube: 'https://www.youtube.com/watch?v=', vimeo: 'https://vimeo.com/' }[name] ?? '';
  const address = fileAddress(scope.page, source.includes('//') ? source : site + source);
  return joined(
    link(escaped(options.get('alt') ?? options.get('title') ?? site + source), address),
    scope.blocks(body),
  );
};
