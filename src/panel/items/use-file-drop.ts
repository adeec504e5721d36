import { useEffect, useRef, useState } from 'react';

/**
 * Takes the files that are dropped anywhere in the window, which the browser would otherwise open in the
 * panel's place. Gives the element that files are being held over.
 */
export function useFileDrop(onDrop: (files: File[], on: Element) => void): Element | undefined {
  const [over, setOver] = useState<Element>();
  const latest = useRef(onDrop);
  latest.current = onDrop;
  useEffect(() => {
    function follow(event: DragEvent): void {
      const { type, target, dataTransfer, relatedTarget } = event;
      if (!dataTransfer?.types.includes('Files') || !(target instanceof Element)) return;
      event.preventDefault();
      if (type === 'dragover') setOver(target);
      else if (type === 'drop' || !relatedTarget) setOver(undefined);
      if (type === 'drop' && dataTransfer.files.length > 0) latest.current([...dataTransfer.files], target);
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, follow, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return over;
}
