import { useEffect, useState } from 'react';
import { api, messageOf } from '../../../panel/api/client';
import type { EditorTabProps } from '../../../panel/slots';
import type { AssistKind, AssistResult } from '../../../contracts/assist';

const KINDS: AssistKind[] = ['title', 'summary', 'tags', 'outline', 'quality'];

export type Results = { [Kind in AssistKind]?: AssistResult<Kind> };

interface Assists {
  results: Results;
  failure: string | undefined;
  busy: boolean;
  /** The text that the results are about. */
  about: string | undefined;
  askAgain: () => void;
}

/** Starts with the stored suggestions that still fit the text, and asks for the rest. */
export function useAssists({ itemId, collectionId, page, saved }: EditorTabProps): Assists {
  const [round, setRound] = useState(0);
  const [state, setState] = useState<Omit<Assists, 'askAgain'>>({
    results: {},
    failure: undefined,
    busy: false,
    about: undefined,
  });

  useEffect(() => {
    if (page.markdown.trim() === '') return;
    const left = new AbortController();
    const { signal } = left;
    const body = {
      itemId,
      collectionId,
      markdown: page.markdown,
      title: page.title || undefined,
      slug: page.slug || undefined,
    };

    async function gather(): Promise<void> {
      const stored =
        itemId && saved && round === 0
          ? await api.call('GET /api/items/:id/suggestions', { params: { id: itemId }, signal })
          : [];
      for (const kind of KINDS) {
        const result =
          stored.find((one) => one.kind === kind && !one.stale) ??
          (await api.call(`POST /api/assist/${kind}`, { body, signal }));
        setState((current) => ({ ...current, results: { ...current.results, [kind]: result } }));
      }
    }

    setState({ results: {}, failure: undefined, busy: true, about: page.markdown });
    gather().then(
      () => setState((current) => ({ ...current, busy: false })),
      (error: unknown) =>
        signal.aborted || setState((current) => ({ ...current, busy: false, failure: messageOf(error) })),
    );
    return () => left.abort();
  }, [round]);

  return { ...state, askAgain: () => setRound(round + 1) };
}
