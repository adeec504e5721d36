import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { sourceUrl } from '../../../contracts/addresses';
import type { Outcome } from '../../../contracts/analyses';
import { sourceName } from '../../../contracts/source-name';
import { counted } from '../../core/format';
import { Notice } from '../../ui/states';

/** A long text is cut to a few lines, so that many answers can be compared. */
function Folded({ html }: { html: string }): VNode {
  const text = useRef<HTMLDivElement>(null);
  const [state, setState] = useState<'fits' | 'cut' | 'whole'>('fits');
  useLayoutEffect(() => {
    const element = text.current;
    if (!element || state !== 'fits') return undefined;
    const observer = new ResizeObserver(
      () => element.scrollHeight > element.clientHeight + 1 && setState('cut'),
    );
    observer.observe(element);
    return (): void => observer.disconnect();
  }, [html, state]);
  return (
    <>
      <div ref={text} class="prose" data-fold={state} dir="auto" dangerouslySetInnerHTML={{ __html: html }} />
      {state !== 'fits' && (
        <button
          type="button"
          aria-expanded={state === 'whole'}
          onClick={() => setState(state === 'cut' ? 'whole' : 'cut')}
        >
          {state === 'cut' ? 'Show all' : 'Show less'}
        </button>
      )}
    </>
  );
}

/** One answer of a review or a workflow, with the passages that it cites. */
export function Answer({ outcome }: { outcome: Outcome }): VNode {
  const { status, found, answer, html, citations, provider } = outcome;
  if (status === 'pending') return <p class="outcome-note">Waiting…</p>;
  if (status === 'failed') return <p class="outcome-note outcome-failed">Failed: {answer}</p>;
  if (!found) return <p class="outcome-note">No answer found</p>;
  return (
    <div class="outcome">
      <Folded html={html} />
      {citations.length > 0 && (
        <details>
          <summary>{counted(citations.length, 'source')}</summary>
          <ol>
            {citations.map((cited) => (
              <li key={cited.n} value={cited.n}>
                <a href={sourceUrl(cited)} target={cited.attachment && '_blank'}>
                  {sourceName(cited)}
                </a>
                {/* A built-in answer is made of its quotes. */}
                {provider !== 'builtin' && <blockquote dir="auto">{cited.quote}</blockquote>}
              </li>
            ))}
          </ol>
        </details>
      )}
    </div>
  );
}

/** Says once why any of these answers is a lesser one. */
export function Shortfalls({ outcomes }: { outcomes: Outcome[] }): VNode | null {
  const causes = new Set(outcomes.flatMap(({ degraded }) => degraded ?? []));
  if (causes.size === 0) return null;
  return (
    <div class="shortfalls">
      <Notice>When these answers were made: {[...causes].join(' ')}</Notice>
    </div>
  );
}
