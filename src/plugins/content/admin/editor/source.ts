import { Compartment, EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { sourceSetup } from './source-setup';

interface Listeners {
  onChange: (text: string) => void;
  onFiles: (files: File[]) => void;
}

/** The Markdown source in CodeMirror. */
export class Source {
  readonly view: EditorView;
  private readonly lock = new Compartment();
  private readonly places = new Set<{ at: number }>();
  private text: string;

  constructor(text: string, { onChange, onFiles }: Listeners) {
    this.text = text;
    const follow = EditorView.updateListener.of(({ docChanged, changes, state }) => {
      if (!docChanged) return;
      for (const place of this.places) place.at = changes.mapPos(place.at);
      const typed = state.doc.toString();
      if (typed !== this.text) onChange((this.text = typed));
    });
    this.view = new EditorView({ doc: text, extensions: [sourceSetup(onFiles), this.lock.of([]), follow] });
  }

  /** Changes only the part that differs, which keeps the cursor and the undo history in place. */
  show(text: string): void {
    if (text === this.text) return;
    const old = this.view.state.doc.toString();
    const shorter = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === text[head]) head++;
    while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    this.text = text;
    this.view.dispatch({
      changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
    });
  }

  setReadOnly(readOnly: boolean): void {
    this.view.dispatch({ effects: this.lock.reconfigure(EditorState.readOnly.of(readOnly)) });
  }

  /** Inserts where the cursor is now, however the text changes while `text` is awaited. */
  async insert(text: string | Promise<string>): Promise<void> {
    const place = { at: this.view.state.selection.main.head };
    this.places.add(place);
    try {
      const insert = await text;
      const changes = this.view.state.changes({ from: place.at, insert });
      this.view.dispatch({ changes, selection: this.view.state.selection.map(changes, 1) });
    } finally {
      this.places.delete(place);
    }
  }

  goToLine(number: number): void {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(Math.max(1, number), doc.lines));
    this.view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: 'center' }),
    });
    this.view.focus();
  }
}
