import type { Directive } from '../../../rst/syntax';
import type { DirectiveWriter, Scope } from '../page';
import { byName } from '../roles';
import { joined } from '../writing/boxes';
import { paragraph, strong } from '../writing/text';
import { callout, folded, quotation, rubric, statement, titledCallout, versionNote } from './callouts';
import { codeBlock, codeIn, diagramSource, listing, math, parsedLiteral, prompt } from './code';
import { contentOf, titleOf, unbuilt } from './content';
import { button, card, codeTab, embed, grid, tab, tabSet } from './design';
import { include, literalInclude, mermaid, raw } from './includes';
import { autodoc, autosummary, crossReference, glossary, isProgramObject, module, object } from './objects';
import { figure, markdownFigure, picture, video } from './pictures';
import { UNSEEN } from './state';
import { csvTable, listTable, plainTable } from './tables';
import { bookContents, toctree } from './toctree';

const body: DirectiveWriter = (directive, scope) => scope.blocks(directive.body);

const WRITERS = byName<DirectiveWriter>({
  toctree,
  'tableofcontents toc': bookContents,
  'note tip hint important warning caution attention danger error seealso': callout,
  todo: (directive, scope) => (scope.page.project.settings.showsTodos ? callout(directive, scope) : ''),
  'admonition topic sidebar margin aside': titledCallout,
  'dropdown toggle collapse details': folded,
  'versionadded version-added': versionNote('Added in version', 'tip'),
  'versionchanged version-changed': versionNote('Changed in version', 'note'),
  'deprecated version-deprecated deprecated-removed': versionNote('Deprecated since version', 'warning'),
  'versionremoved version-removed': versionNote('Removed in version', 'warning'),
  'rubric centered': rubric,
  'epigraph highlights pull-quote blockquote': quotation,
  'code code-block sourcecode code-cell': codeBlock,
  'testcode ipython jupyter-execute plot': codeIn('python'),
  doctest: codeIn('pycon'),
  'testoutput productionlist': codeIn('text'),
  console: codeIn('console'),
  prompt,
  'parsed-literal': parsedLiteral,
  'graphviz graph digraph uml plantuml tikz': diagramSource,
  literalinclude: literalInclude,
  math,
  mermaid,
  raw,
  'image thumbnail': picture,
  figure,
  'figure-md': markdownFigure,
  'youtube vimeo video iframe': video,
  table: plainTable,
  'list-table flat-table': listTable,
  'csv-table': csvTable,
  glossary,
  embed,
  autosummary,
  'option cmdoption envvar confval describe object': object,
  'tabs tab-set tab-set-code': tabSet,
  'tab tab-item group-tab tabbed': tab,
  'code-tab': codeTab,
  'card grid-item-card': card,
  'grid card-carousel': grid,
  'button-ref button-link': button,
  'container div rst-class cssclass ifconfig': body,
  'compound hlist grid-item': (directive, scope) => scope.blocks(contentOf(directive)),
  'line-block': (directive, scope) =>
    paragraph(
      contentOf(directive)
        .map((line) => scope.inline(line))
        .join('<br>'),
    ),
});

/** Those that may hold a heading, or stand between a label and its heading. */
const OPEN = byName<DirectiveWriter>({
  'include mdinclude': include,
  'eval-rst': (directive, scope) => scope.as('rst').blocks(contentOf(directive)),
  'module currentmodule py:module py:currentmodule js:module': module,
});

/** It keeps its text. With none, it is one whose content a build would make. */
const unknown: DirectiveWriter = (directive, scope) => {
  const { name, argument, options, body: lines } = directive;
  const caption = titleOf(options.get('title') ?? options.get('caption'), scope);
  if (lines.length === 0 && !/\s\S+\s\S+\s/.test(argument))
    return unbuilt(scope.page, name, [name, options.get('caption') ?? argument].filter(Boolean).join(': '));
  if (/(?:^|[-:])(?:code|script|console|terminal|shell|output)(?:-|$)/.test(name))
    return listing(contentOf(directive), 'text');
  return joined(strong(caption), scope.blocks(contentOf(directive)));
};

function writerOf({ name, argument, body: lines }: Directive, { page }: Scope): DirectiveWriter {
  const own = page.project.settings.objectTypes.get(name);
  if (own) return own.isShown ? object : crossReference;
  const known = WRITERS.get(name);
  if (known) return known;
  if (/^(?:prf:|proof:|(?:exercise|solution)(?:-start)?$)/.test(name)) return statement;
  if (/^(?:auto|doxygen)(?!mation)[a-z]/.test(name) && argument) return autodoc;
  // An extension's kind of target comes as a directive and a role of one name.
  if (argument && page.project.roles.has(name) && !isProgramObject(name))
    return lines.length > 0 ? object : crossReference;
  return isProgramObject(name) || (name.includes(':') && argument && lines.length > 0) ? object : unknown;
}

export function writeDirective(written: Directive, scope: Scope): string {
  const directive = { ...written, name: written.name.replace(/^std:/, '') };
  const { name, options } = directive;
  const { places } = scope.page;
  for (const label of [options.get('name'), options.get('label')]) if (label) places.label(label);
  const open = UNSEEN.get(name) ?? OPEN.get(name);
  if (open) return open(directive, scope);
  const writer = writerOf(directive, scope);
  return joined(writer !== crossReference && places.anchors(), writer(directive, scope));
}
