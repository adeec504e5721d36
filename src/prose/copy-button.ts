import { create } from './create';

const CONFIRMATION_MS = 2_000;

async function copy(code: HTMLElement): Promise<boolean> {
  try {
    // A last line end would run the command as soon as it is pasted into a terminal.
    await navigator.clipboard.writeText((code.textContent ?? '').replace(/\n$/, ''));
    return true;
  } catch {
    // The Clipboard API is missing on a hub served over plain HTTP.
    getSelection()?.selectAllChildren(code);
    return document.execCommand('copy');
  }
}

export function addCopyButton(code: HTMLElement): void {
  const button = create('button', { type: 'button', className: 'copy', textContent: 'Copy' });
  button.setAttribute('aria-live', 'polite');
  button.addEventListener('click', () => {
    void copy(code).then((copied) => {
      button.textContent = copied ? 'Copied' : 'Press Ctrl+C';
      setTimeout(() => (button.textContent = 'Copy'), CONFIRMATION_MS);
    });
  });
  const frame = create('div', { className: 'code-frame' });
  code.replaceWith(frame);
  frame.append(code, button);
}
