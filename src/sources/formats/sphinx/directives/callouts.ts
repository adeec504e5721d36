import type { DirectiveWriter } from '../page';
import { container, hanging, joined } from '../writing/boxes';
import { escaped, strong } from '../writing/text';
import { contentOf, titleOf } from './content';

const KINDS = /\b(?:tip|hint|important|warning|caution|attention|danger|error)\b/;
const TITLES: Record<string, string> = { seealso: 'See also', todo: 'To do' };

/** One that is titled by its kind, such as a note. */
export const callout: DirectiveWriter = (directive, scope) => {
  const { name, options } = directive;
  const title = scope.page.places.captioned(
    undefined,
    () => titleOf(options.get('title'), scope) || (TITLES[name] ?? ''),
  );
  const markdown = scope.blocks(contentOf(directive));
  if (!/\b(?:dropdown|toggle)\b/.test(options.get('class') ?? '') && !options.has('collapsible'))
    return container(name, title, markdown);
  return hanging(`${`[!${name}]- ${title}`.trim()}\n${markdown}`, '> ', '> ');
};

export const titledCallout: DirectiveWriter = ({ argument, options, body }, scope) => {
  const name = KINDS.exec(options.get('class') ?? '')?.[0] ?? 'note';
  const [title = '', ...early] = body.length === 0 ? argument.split('\n') : [argument];
  const subtitle = options.get('subtitle');
  const lines = [...(subtitle ? [subtitle, ''] : []), ...early, ...body];
  return callout(
    { name, argument: '', options: new Map([...options, ['title', title]]), body: lines },
    scope,
  );
};

/** An exercise, a theorem or the like, titled by its kind and then its own name. */
export const statement: DirectiveWriter = (directive, scope) => {
  const kind = directive.name.replace(/^\w+:|-start$/g, '');
  // A solution's argument is the label of its exercise.
  const name = kind === 'solution' ? '' : directive.argument;
  const title = kind.charAt(0).toUpperCase() + kind.slice(1) + (name && `: ${name}`);
  if (directive.body.length === 0) return rubric({ ...directive, argument: title }, scope);
  return titledCallout({ ...directive, argument: title }, scope);
};

export const folded: DirectiveWriter = ({ argument, options, body }, scope) => {
  const title = scope.page.places.captioned(undefined, () => titleOf(argument, scope));
  const markdown = scope.blocks(body);
  return options.has('open')
    ? hanging(`[!details]+ ${title}\n${markdown}`, '> ', '> ')
    : container('details', title, markdown);
};

export function versionNote(words: string, kind: string): DirectiveWriter {
  return ({ argument, body }, scope) => {
    const [version = ''] = argument.split(/\s/, 1);
    const title = `${words} ${escaped(version)}`;
    const markdown = scope.blocks([...argument.slice(version.length).trim().split('\n'), '', ...body]);
    return markdown ? container(kind, title, markdown) : `*${title.trim()}.*`;
  };
}

export const rubric: DirectiveWriter = ({ argument, body }, scope) =>
  joined(strong(scope.page.places.captioned(undefined, () => titleOf(argument, scope))), scope.blocks(body));

export const quotation: DirectiveWriter = (directive, scope) =>
  hanging(scope.blocks(contentOf(directive).map((line) => line.replace(/^---? (?=\S)/, '— '))), '> ', '> ');
