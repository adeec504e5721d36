import type { Directive } from '../../../rst/syntax';
import type { DirectiveWriter, Page } from '../page';
import { byName } from '../roles';

const BUILDERS =
  /^(?:(?:builder|format)_)?(?:html|dirhtml|singlehtml|latex|pdf|epub|man|text|texinfo|gettext|rinoh|htmlhelp)$/;

function setting(apply: (directive: Directive, page: Page) => unknown): DirectiveWriter {
  return (directive, { page }) => {
    apply(directive, page);
    return '';
  };
}

/** Whether a condition such as `html and not draft` holds when HTML is built with no tags. */
function holds(condition: string): boolean {
  const flat = (text: string): boolean =>
    text.split(/\bor\b/).some((all) =>
      all.split(/\band\b/).every((term) => {
        const words = term.trim().split(/\s+/);
        return /^(?:builder_|format_)?html$/.test(words.at(-1) ?? '') === (words.length % 2 === 1);
      }),
    );
  let text = condition.slice(0, 500);
  for (let last = ''; last !== text;)
    [last, text] = [
      text,
      text.replace(/\(([^()]*)\)/, (_, inner: string) => (flat(inner) ? ' html ' : ' text ')),
    ];
  return flat(text);
}

const only: DirectiveWriter = ({ argument, body }, scope) => {
  const [condition = '', ...early] = argument.split('\n');
  if (holds(condition)) return scope.blocks([...early, '', ...body]);
  const tags =
    condition.match(/\w+/g)?.filter((word) => !BUILDERS.test(word) && !/^(?:and|or|not)$/.test(word)) ?? [];
  if (tags.length > 0)
    scope.page.warnings.add(`Text that is only for builds tagged ${tags.join(', ')} was left out.`);
  return '';
};

/** The directives that show nothing of their own, so a label before one belongs to what follows. */
export const UNSEEN = byName<DirectiveWriter>({
  only,
  highlight: setting(({ argument }, page) => (page.highlight = argument)),
  'default-role': setting(({ argument }, page) => (page.defaultRole = argument || undefined)),
  program: setting(({ argument }, page) => (page.program = argument === 'None' ? '' : argument)),
  role: setting(({ argument, options }, page) => {
    const [, name = '', base] = /^([^\s(]+) *(?:\((.+)\))?/.exec(argument.toLowerCase()) ?? [];
    if (base) page.roles.set(name, base === 'raw' && options.get('format') !== 'html' ? 'raw-latex' : base);
  }),
  meta: setting(({ options }, page) => {
    for (const [key, value] of options)
      if (/^description\b/.test(key)) page.metadata.set('description', value);
  }),
  'index contents sectnum section-numbering tabularcolumns default-domain title header footer target-notes testsetup testcleanup sectionauthor moduleauthor codeauthor spelling spelling:word-list todolist exercise-end solution-end c:namespace cpp:namespace cpp:namespace-push cpp:namespace-pop':
    () => '',
});
