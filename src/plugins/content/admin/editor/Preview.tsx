import { useEffect, useRef, useState, type ReactNode } from 'react';
import { api, messageOf } from '../../../../panel/api/client';
import { Notice } from '../../../../panel/components/Notice';
import { Empty } from '../../../../panel/components/states';
import { Prose } from '../../../../panel/items/Prose';
import type { Editing } from './use-editing';

const PAUSE_MS = 250;

interface Rendered {
  html: string;
  warnings?: { line: number; message: string }[];
  failure?: string;
}

export function Preview({ editing: { state, source } }: { editing: Editing }): ReactNode {
  const { markdown, collectionId, slug, language } = state.form;
  const [rendered, setRendered] = useState<Rendered>({ html: state.saved?.html ?? '' });
  const root = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const stale = new AbortController();
    function render(): void {
      const body = { markdown, collectionId, slug: slug || undefined };
      api.call('POST /api/preview', { body, signal: stale.signal }).then(setRendered, (error: unknown) => {
        if (!stale.signal.aborted) setRendered(({ html }) => ({ html, failure: messageOf(error) }));
      });
    }
    const timer = setTimeout(render, PAUSE_MS);
    window.addEventListener('online', render, stale);
    return () => {
      clearTimeout(timer);
      stale.abort();
    };
  }, [markdown, collectionId, slug]);

  useEffect(() => {
    const from = source.view.scrollDOM;
    function follow(): void {
      const to = root.current?.parentElement;
      if (to)
        to.scrollTop =
          (from.scrollTop / (from.scrollHeight - from.clientHeight || 1)) *
          (to.scrollHeight - to.clientHeight);
    }
    from.addEventListener('scroll', follow);
    return () => from.removeEventListener('scroll', follow);
  }, [source]);

  return (
    <div ref={root} className="hub-stack">
      {rendered.failure && (
        <Notice tone="warning" title="The preview is out of date.">
          {rendered.failure}
        </Notice>
      )}
      {rendered.warnings?.map(({ line, message }) => (
        <Notice key={`${line} ${message}`} tone="warning" title={`Line ${line}:`}>
          {message}
        </Notice>
      ))}
      {markdown.trim() === '' ? (
        <Empty title="Nothing to show yet">The page appears here as you write.</Empty>
      ) : (
        <Prose html={rendered.html} language={language} />
      )}
    </div>
  );
}
