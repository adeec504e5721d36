import type { HtmlRule } from '../../html';
import { block, callout, folded, formula } from '../../html/blocks';
import {
  all,
  attribute,
  childrenOf,
  create,
  type HtmlElement,
  rename,
  replace,
  textOf,
} from '../../html/dom';
import { escapeText } from '../../html/escape';
import { placeholder } from '../../writing';
import { BADGE_RULE, markBadges } from '../../wiki/badges';
import { emoticonText } from './emoticons';

/** Controls, icons, and the lists that the reader makes by itself. */
const CHROME = `.toc-macro, .client-side-toc-macro, .plugin_pagetree, .hidden, form, .aui-icon, img.icon, .userLogoLink,
  .expand-control-icon, .plugin_attachments_upload_container, .download-all-link, .attachment-summary-toggle,
  .labels-edit-container, .more-link-container, .refresh-action-group, .refresh-issues-bottom, .create-from-template-button,
  .tabs-menu, .search-macro, .collapse-source, img.waiting-image`;
/** What only the running wiki can draw. */
const LIVE = '.ap-container, .office-container, .error.conf-macro, img.wysiwyg-unknown-macro';
const CALLOUTS = '.confluence-information-macro, .aui-message, .panelMacro';
/** Confluence's "note" is yellow and its "warning" red. */
const KINDS: [RegExp, string][] = [
  [/macro-tip|\bsuccess|tipMacro/, 'tip'],
  [/macro-note|(?:^| )warning|noteMacro/, 'warning'],
  [/macro-warning|\bproblem|\berror|warningMacro/, 'danger'],
];
const BRUSHES: Record<string, string> = {
  'c#': 'csharp',
  jscript: 'js',
  actionscript3: 'actionscript',
  erl: 'erlang',
};
const TITLE = 'data-title';

/** Takes a box's title out of its text. */
function liftTitle(box: HtmlElement, selector: string): string {
  if (box.closest('pre')) return '';
  const title = childrenOf(box).find((child) => child.matches(selector));
  title?.remove();
  box.setAttribute(TITLE, textOf(title));
  return textOf(title);
}

function titleOf(box: HtmlElement): string {
  return escapeText(attribute(box, TITLE));
}

function prepareCode(panel: HtmlElement): void {
  const pre = panel.querySelector('pre');
  const title = liftTitle(panel, '.panelHeader');
  panel.removeAttribute('class');
  if (!pre) return;
  const settings = `${attribute(pre, 'data-syntaxhighlighter-params')} ${attribute(pre, 'class')}`;
  const brush = /brush: *([^;\s]+)/.exec(settings)?.[1];
  if (brush)
    pre.setAttribute('data-language', Object.hasOwn(BRUSHES, brush) ? (BRUSHES[brush] as string) : brush);
  if (title) pre.setAttribute('title', title);
}

function prepareIssue(issue: HtmlElement): void {
  // The export did not wait for Jira's answer, so all but the key is filler.
  const key = issue.querySelector('a.jira-issue-key');
  if (key && issue.querySelector('.issue-placeholder')) replace(issue, key);
}

/** Turns the macros' markup into plain HTML, or marks it for `MACRO_RULES`. Says how many macros had no content. */
export function prepareMacros(body: HtmlElement): number {
  for (const issue of all(body, 'span.jira-issue')) prepareIssue(issue);
  for (const element of all(body, CHROME)) element.remove();
  for (const image of all(body, 'img.emoticon')) replace(image, emoticonText(image));
  for (const icon of all(body, 'img'))
    if (/(?:^|\/)images\/icons\//.test(attribute(icon, 'src'))) icon.remove();
  for (const panel of all(body, '.code.panel, .preformatted.panel')) prepareCode(panel);
  for (const panel of all(body, 'div.panel')) liftTitle(panel, '.panelHeader');
  for (const box of all(body, CALLOUTS)) {
    liftTitle(box, '.title');
    for (const table of childrenOf(box).filter(
      (child) => child.matches('table') && box.matches('.panelMacro'),
    ))
      table.setAttribute('role', 'presentation');
  }
  for (const box of all(body, '.expand-container')) liftTitle(box, '.expand-control');
  for (const task of all(body, '.inline-task-list > li')) {
    const state: Record<string, string> = task.matches('.checked') ? { checked: '' } : {};
    const holder = task.firstChild?.nodeName === 'P' ? (task.firstElementChild as HtmlElement) : task;
    holder.insertBefore(create(task, 'input', { type: 'checkbox', ...state }), holder.firstChild);
  }
  for (const source of all(body, 'script[type]'))
    if (attribute(source, 'type').startsWith('math/tex')) rename(source, 'span').setAttribute('class', 'tex');
  markBadges(body, 'span.aui-lozenge, span.status-macro');
  const live = all(body, LIVE);
  for (const macro of live) replace(macro, create(macro, 'p', { class: 'live' }));
  return live.length;
}

export const MACRO_RULES: HtmlRule[] = [
  BADGE_RULE,
  { selector: 'p.live', write: () => block(placeholder('A macro that the export does not hold')) },
  {
    selector: CALLOUTS,
    write(content, box) {
      const names = `${attribute(box, 'class')} ${box.matches('.panelMacro') ? attribute(box.firstElementChild, 'class') : ''}`;
      return callout(KINDS.find(([pattern]) => pattern.test(names))?.[1] ?? 'note', titleOf(box), content);
    },
  },
  { selector: 'div.panel', write: (content, box) => callout('note', titleOf(box), content) },
  { selector: '.expand-container', write: (content, box) => folded(titleOf(box), content) },
  {
    selector: 'span.tex',
    write: (_content, tex) => formula(tex.textContent, /display/.test(attribute(tex, 'type'))),
  },
];
