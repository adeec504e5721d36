import type { VNode } from 'preact';
import type { NamedScope } from '../../contracts/chat';
import { LIMITS } from '../../contracts/limits';
import type { Scope } from '../../contracts/search';
import type { ScopeChoice } from '../../contracts/shelves';
import { explain, hub } from '../core/hub';
import { useLoad } from '../core/use-load';
import { Icon } from '../ui/icon';
import { useListbox, type Listbox } from '../ui/listbox';
import { SCOPE_LOOKS, scopeKey } from './scope';

const ALL_KINDS = Object.keys(SCOPE_LOOKS) as Scope['kind'][];
const TYPING_MS = 80;

export interface Choices extends Pick<Listbox, 'field' | 'onKey'> {
  count: number;
  /** The list itself, to be placed near the field. */
  popup: VNode | null;
}

async function findChoices(typed: string, signal: AbortSignal): Promise<ScopeChoice[]> {
  const query = { q: typed.slice(0, LIMITS.titleLength) };
  const { shelves, collections, items } = await hub.call('GET /api/scope-search', { query, signal });
  return [...shelves, ...collections, ...items];
}

/** Shelves, collections and pages whose names match what was typed. `null` closes the list. */
export function useScopeChoices(
  typed: string | null,
  onPick: (scope: NamedScope) => void,
  kinds = ALL_KINDS,
): Choices {
  const { data, error, loading } = useLoad(
    async (signal) => (typed === null ? [] : findChoices(typed, signal)),
    [typed],
    { delayMs: TYPING_MS },
  );
  const options = typed === null ? [] : (data ?? []).filter(({ kind }) => kinds.includes(kind));
  const box = useListbox({
    options,
    typed: typed ?? '',
    onPick: ({ kind, id, name }) => onPick({ kind, id, name, missing: false }),
  });

  function onKey(event: KeyboardEvent): boolean {
    // The options on the screen belong to what was typed before, so Enter must not take one.
    if (typed === null || !loading || event.key !== 'Enter') return box.onKey(event);
    event.preventDefault();
    return true;
  }

  const note = error === undefined ? 'Nothing has that name.' : explain(error);
  const popup = typed !== null && (
    <div class="choices" aria-busy={loading}>
      {options.length === 0 ? (
        <p class="options-note" role="status">
          {loading ? 'Looking…' : note}
        </p>
      ) : (
        <div {...box.list} aria-label="Scopes">
          {kinds
            .filter((kind) => options.some((option) => option.kind === kind))
            .map((kind) => (
              <div key={kind} role="group" aria-label={SCOPE_LOOKS[kind].many}>
                <div class="options-title" aria-hidden="true">
                  {SCOPE_LOOKS[kind].many}
                </div>
                {options.map(
                  (option, index) =>
                    option.kind === kind && (
                      <div key={scopeKey(option)} {...box.option(index)}>
                        <Icon path={SCOPE_LOOKS[kind].icon} />
                        <div>
                          <b>
                            {option.name} <small>{option.detail}</small>
                          </b>
                        </div>
                      </div>
                    ),
                )}
              </div>
            ))}
        </div>
      )}
    </div>
  );
  return { field: box.field, onKey, count: options.length, popup: popup || null };
}
