import { Button } from '@strapi/design-system';
import { useState, type FormEvent, type ReactNode } from 'react';
import type { Trace } from '../../../contracts/erasure';
import { LIMITS } from '../../../contracts/limits';
import { useAnswer } from '../../../panel/api/queries';
import { Card } from '../../../panel/components/Card';
import { TextField } from '../../../panel/components/fields';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Empty, Loaded } from '../../../panel/components/states';
import { counted } from '../../../panel/format';
import { TraceRow } from './TraceRow';

const SHORTEST = 4;

export default function FindPage(): ReactNode {
  // Unlike other filters, it stays out of the address, and so out of the browser's history.
  const [typed, setTyped] = useState('');
  const [text, setText] = useState('');
  const traces = useAnswer('POST /api/admin/traces', text ? { body: { text } } : null);

  function find(event: FormEvent): void {
    event.preventDefault();
    if (typed.trim() === text) void traces.mutate();
    setText(typed.trim());
  }

  function results(found: Trace[]): ReactNode {
    if (found.length === 0)
      return <Empty title="No page holds it">Nor does any old version or attachment.</Empty>;
    return (
      <Card
        title={`In ${counted(found.length, 'page')}${found.length === LIMITS.erasedItems ? ' or more' : ''}`}
      >
        <ul className="hub-list">
          {found.map((trace) => (
            <TraceRow key={trace.itemId} trace={trace} text={text} onChanged={() => void traces.mutate()} />
          ))}
        </ul>
      </Card>
    );
  }

  return (
    <PageFrame
      title="Find and erase"
      width="narrow"
      subtitle="Find a secret or a person’s data in every version and attachment, the trash included, and erase it for good."
    >
      <form className="hub-card hub-stack" onSubmit={find}>
        <TextField
          label="Text to find"
          hint="As it was written, in any case. What you type here is not stored."
          required
          spellCheck={false}
          minLength={SHORTEST}
          maxLength={LIMITS.titleLength}
          value={typed}
          onChange={setTyped}
        />
        <div>
          <Button type="submit">Find</Button>
        </div>
      </form>
      <div role="status">{text && <Loaded query={traces}>{results}</Loaded>}</div>
    </PageFrame>
  );
}
