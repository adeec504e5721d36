import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { FORMATS } from './formats';
import { completeLink } from './link-completion';

const colours = HighlightStyle.define([
  { tag: tags.heading, fontWeight: '700' },
  { tag: tags.strong, fontWeight: '700' },
  { tag: tags.emphasis, fontStyle: 'italic' },
  { tag: tags.strikethrough, textDecoration: 'line-through' },
  { tag: [tags.link, tags.url], color: 'var(--primary600)' },
  { tag: [tags.monospace, tags.labelName], color: 'var(--success600)' },
  { tag: [tags.processingInstruction, tags.quote, tags.comment, tags.tagName], color: 'var(--neutral600)' },
]);

/** Tab is left alone, so that the keyboard can always leave the text. */
export function sourceSetup(onFiles: (files: File[]) => void): Extension {
  function take(files: FileList | undefined): boolean {
    if (!files?.length) return false;
    onFiles([...files]);
    return true;
  }
  return [
    lineNumbers(),
    history(),
    markdown({ base: markdownLanguage, completeHTMLTags: false }),
    syntaxHighlighting(colours),
    autocompletion({ override: [completeLink], icons: false }),
    Prec.high(keymap.of(FORMATS.filter((format) => format.key !== undefined))),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    placeholder('Write in Markdown. Type [[ to link to a page. Paste or drop a file to attach it.'),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Markdown', spellcheck: 'true', tabindex: '0' }),
    EditorView.domEventHandlers({
      // An office program puts a picture of the text beside the text itself.
      paste: ({ clipboardData: data }) =>
        !(data?.types.includes('text/plain') && data.types.includes('text/html')) && take(data?.files),
      drop(event, view) {
        const anchor = view.posAtCoords(event);
        if (anchor !== null && event.dataTransfer?.files.length) view.dispatch({ selection: { anchor } });
        return take(event.dataTransfer?.files);
      },
    }),
  ];
}
