import type { VNode } from 'preact';
import type { Outcome } from '../../../contracts/analyses';
import { counted } from '../../core/format';

/** One answer of a review or a workflow, with the passages that it cites. */
export function Answer({ outcome }: { outcome: Outcome }): VNode {
  const { status, found, answer, html, citations, degraded } = outcome;
  if (status === 'pending') return <p class="outcome-note">Waiting…</p>;
  if (status === 'failed') return <p class="outcome-note outcome-failed">Failed: {answer}</p>;
  return (
    <div class="outcome">
      {found ? (
        <div class="prose" dir="auto" dangerouslySetInnerHTML={{ __html: html }} />
      ) : (
        <p class="outcome-note">No answer found</p>
      )}
      {citations.length > 0 && (
        <details>
          <summary>{counted(citations.length, 'source')}</summary>
          <ol>
            {citations.map(({ n, url, title, heading, quote }) => (
              <li key={n} value={n}>
                <a href={url}>{heading && heading !== title ? `${title} › ${heading}` : title}</a>
                <blockquote dir="auto">{quote}</blockquote>
              </li>
            ))}
          </ol>
        </details>
      )}
      {degraded && <p class="outcome-note">{degraded}</p>}
    </div>
  );
}
