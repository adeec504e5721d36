import { EditorSelection } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import { Bold, BulletList, Code, HeadingTwo, Italic, Link } from '@strapi/icons';
import type { ElementType } from 'react';

function wrap(before: string, after = before): Command {
  return (view) => {
    if (view.state.readOnly) return false;
    const { from, to } = view.state.selection.main;
    const start = from - before.length;
    const wrapped =
      view.state.sliceDoc(Math.max(0, start), from) === before &&
      view.state.sliceDoc(to, to + after.length) === after;
    view.dispatch(
      wrapped
        ? {
            changes: [
              { from: start, to: from },
              { from: to, to: to + after.length },
            ],
          }
        : {
            changes: [
              { from, insert: before },
              { from: to, insert: after },
            ],
            selection: EditorSelection.range(from + before.length, to + before.length),
          },
    );
    return true;
  };
}

function prefixLines(prefix: string): Command {
  return (view) => {
    const { doc, selection } = view.state;
    const [first, last] = [doc.lineAt(selection.main.from).number, doc.lineAt(selection.main.to).number];
    const lines = Array.from({ length: last - first + 1 }, (_, index) => doc.line(first + index));
    const remove = lines.every(({ text }) => text.startsWith(prefix));
    const changes = view.state.changes(
      lines.map(({ from }) => (remove ? { from, to: from + prefix.length } : { from, insert: prefix })),
    );
    view.dispatch({ changes, selection: selection.map(changes, 1) });
    return true;
  };
}

function code(view: EditorView): boolean {
  const { from, to } = view.state.selection.main;
  return (view.state.sliceDoc(from, to).includes('\n') ? wrap('```\n', '\n```') : wrap('`'))(view);
}

export const FORMATS: { label: string; icon: ElementType; key?: string; run: Command }[] = [
  { label: 'Heading', icon: HeadingTwo, run: prefixLines('## ') },
  { label: 'Bold', icon: Bold, key: 'Mod-b', run: wrap('**') },
  { label: 'Italic', icon: Italic, key: 'Mod-i', run: wrap('_') },
  { label: 'Code', icon: Code, key: 'Mod-e', run: code },
  { label: 'Link', icon: Link, key: 'Mod-k', run: wrap('[', ']()') },
  { label: 'List', icon: BulletList, run: prefixLines('- ') },
];
