import { Button } from '@strapi/design-system';
import type { CSSProperties, ReactNode } from 'react';
import { Label } from '../../../panel/components/Label';
import { Notice } from '../../../panel/components/Notice';
import { Loading } from '../../../panel/components/states';
import type { EditorTabProps } from '../../../panel/slots';
import { Findings } from './Findings';
import { useAssists } from './use-assists';

interface PartProps {
  name: string;
  /** Absent when there is nothing to accept. */
  accept?: { label: string; done: boolean; run: () => void };
  children: ReactNode;
}

function Part({ name, accept, children }: PartProps): ReactNode {
  return (
    <div className="assist-part" role="group" aria-label={`${name} suggestion`}>
      <div className="hub-row">
        <h2 className="hub-heading hub-grow">{name}</h2>
        {accept?.done && <Label tone="success">In use</Label>}
        {accept && !accept.done && (
          <Button variant="secondary" onClick={accept.run}>
            {accept.label}
          </Button>
        )}
      </div>
      {children}
    </div>
  );
}

export function AssistTab(props: EditorTabProps): ReactNode {
  const { page, change, goToLine } = props;
  const { results, failure, busy, about, askAgain } = useAssists(props);
  const { title, summary, tags, outline, quality } = results;
  const all = Object.values(results);
  const degraded = all.find((result) => result.degraded)?.degraded;
  const newTags =
    tags?.tags.filter((tag) => !page.tags.some((own) => own.toLowerCase() === tag.toLowerCase())) ?? [];
  const headings = (outline?.outline ?? [])
    .filter(({ text }) => !page.markdown.includes(text))
    .map(({ level, text }) => `${'#'.repeat(level)} ${text}\n`);
  const addTags = (more: string[]): void => change({ tags: [...page.tags, ...more] });
  const maker = all.some(({ provider }) => provider !== 'builtin')
    ? 'Suggested by a language model.'
    : 'Built in, with no language model.';

  return (
    <div className="hub-stack">
      <div className="hub-row">
        <p className="hub-muted hub-small hub-grow" role="status">
          {about === undefined && 'Write some text, then ask for suggestions.'}
          {all.length > 0 &&
            (about === page.markdown ? maker : 'The text has changed since these were made.')}
        </p>
        <Button variant="tertiary" disabled={page.markdown.trim() === ''} onClick={askAgain}>
          {about === undefined ? 'Suggest' : 'Suggest again'}
        </Button>
      </div>
      {degraded && (
        <Notice tone="warning" title="The built-in provider stood in.">
          {degraded}
        </Notice>
      )}
      {failure && <Notice tone="danger">{failure}</Notice>}
      {title?.title && (
        <Part
          name="Title"
          accept={{
            label: 'Use this title',
            done: page.title === title.title,
            run: () => change({ title: title.title }),
          }}
        >
          <p dir="auto">{title.title}</p>
        </Part>
      )}
      {summary?.summary && (
        <Part
          name="Summary"
          accept={{
            label: 'Use as description',
            done: page.description === summary.summary,
            run: () => change({ description: summary.summary }),
          }}
        >
          <p dir="auto">{summary.summary}</p>
        </Part>
      )}
      {tags && tags.tags.length > 0 && (
        <Part
          name="Tags"
          accept={{ label: 'Add all', done: newTags.length === 0, run: () => addTags(newTags) }}
        >
          <div className="hub-row">
            {newTags.length === 0 && tags.tags.join(', ')}
            {newTags.map((tag) => (
              <button
                key={tag}
                type="button"
                className="assist-tag"
                aria-label={`Add the tag ${tag}`}
                onClick={() => addTags([tag])}
              >
                + {tag}
              </button>
            ))}
          </div>
        </Part>
      )}
      {outline && outline.outline.length > 0 && (
        <Part
          name="Outline"
          accept={{
            label: 'Add missing headings',
            done: headings.length === 0,
            run: () => change({ markdown: `${page.markdown.trimEnd()}\n\n${headings.join('\n')}` }),
          }}
        >
          <ul className="assist-outline">
            {outline.outline.map(({ level, text }, index) => (
              <li key={index} style={{ '--depth': Math.max(0, level - 2) } as CSSProperties}>
                {text}
              </li>
            ))}
          </ul>
        </Part>
      )}
      {quality && (
        <Part name="Quality">
          <Findings result={quality} goToLine={goToLine} />
        </Part>
      )}
      {busy && <Loading />}
    </div>
  );
}
