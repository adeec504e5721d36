import { mdiFileDocumentOutline, mdiMagnify, mdiPaperclip } from '@mdi/js';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { sourceUrl } from '../../contracts/addresses';
import { LIMITS } from '../../contracts/limits';
import { sourceName } from '../../contracts/source-name';
import { explain } from '../core/hub';
import { served } from '../core/opening';
import { href, navigate, place } from '../core/router';
import { useStore } from '../core/store';
import { useLoad } from '../core/use-load';
import { Icon } from '../ui/icon';
import { useListbox } from '../ui/listbox';
import { usePreferredLanguage } from './preference';
import { quickHits, type QuickHit } from './quick-hits';
import { searchHref } from './search-address';

const TYPING_MS = 120;

function isShortcut({ key, ctrlKey, metaKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key === 'k';
  return key === '/' && !(target instanceof Element && target.closest('input, textarea, select'));
}

function HitOption({ hit }: { hit: QuickHit }): VNode {
  return (
    <>
      <Icon path={hit.attachment ? mdiPaperclip : mdiFileDocumentOutline} />
      <div>
        <b>
          {sourceName(hit)} <small>{hit.collectionName}</small>
        </b>
        {hit.snippet && <small dangerouslySetInnerHTML={{ __html: hit.snippet }} />}
      </div>
    </>
  );
}

/** Offers hits as one types. On the results page it changes the results instead. */
export function SearchBar(): VNode {
  const where = useStore(place);
  const onResults = where.segments[0] === 'search';
  const [text, setText] = useState('');
  const [wanted, setWanted] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const preferLanguage = usePreferredLanguage();
  const q = text.trim();
  const open = wanted && q !== '' && !onResults;
  const { data, error, loading } = useLoad(
    async (signal) => (open ? quickHits(q, preferLanguage, signal) : []),
    [open && q, preferLanguage],
    { delayMs: TYPING_MS },
  );
  const hits = open ? (data ?? []) : [];
  const addresses = hits.length > 0 ? [...hits.map(sourceUrl), href('/search', { q })] : [];
  const box = useListbox({ options: addresses, typed: q, first: -1, onPick: leaveFor });

  function leaveFor(address: string): void {
    input.current?.blur();
    navigate(address);
  }

  useLayoutEffect(() => {
    // Someone may have begun to type before the script came.
    const early = served ? (input.current?.value ?? '') : '';
    setText(early || (onResults ? (where.query.get('q') ?? '') : ''));
    if (early) setWanted(true);
    if (onResults && where.query.size === 0) input.current?.focus();
  }, [where]);

  useEffect(() => {
    const focus = (event: KeyboardEvent): void => {
      if (!isShortcut(event)) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    };
    addEventListener('keydown', focus);
    return (): void => removeEventListener('keydown', focus);
  }, []);

  useEffect(() => {
    if (!onResults || text === (where.query.get('q') ?? '')) return undefined;
    const timer = setTimeout(() => navigate(searchHref({ q: text }), { replace: true }), TYPING_MS);
    return (): void => clearTimeout(timer);
  }, [text, where]);

  function onKeyDown(event: KeyboardEvent): void {
    if (box.onKey(event) || event.isComposing) return;
    if (event.key === 'Enter') leaveFor(onResults ? searchHref({ q }) : href('/search', { q }));
    else if (event.key === 'Escape' && open) setWanted(false);
    else if (event.key !== 'ArrowDown') return;
    else if (onResults) document.querySelector<HTMLElement>('.hit a')?.focus();
    else setWanted(true);
    event.preventDefault();
  }

  return (
    <div class="search-bar" role="search">
      <label class="search-field">
        <Icon path={mdiMagnify} />
        <input
          {...box.field}
          ref={input}
          type="search"
          role="combobox"
          aria-expanded={hits.length > 0}
          aria-label="Search"
          aria-keyshortcuts="/ Control+K"
          placeholder="Search the docs"
          autocomplete="off"
          maxLength={LIMITS.queryLength}
          value={text}
          onInput={(event) => {
            setText(event.currentTarget.value);
            setWanted(true);
          }}
          onBlur={() => setWanted(false)}
          onKeyDown={onKeyDown}
        />
        <kbd class="on-desktop" aria-hidden="true">
          /
        </kbd>
      </label>
      {open && (
        <div class="search-drop" aria-busy={loading}>
          {hits.length === 0 ? (
            <p class="options-note" role="status">
              {loading ? 'Searching…' : error === undefined ? `No page matches “${q}”.` : explain(error)}
            </p>
          ) : (
            <div {...box.list} aria-label="Matching pages">
              {hits.map((hit, index) => (
                <div key={hit.id} {...box.option(index)}>
                  <HitOption hit={hit} />
                </div>
              ))}
              <div {...box.option(hits.length)}>
                <Icon path={mdiMagnify} />
                <div>
                  <b>All results for “{q}”</b>
                </div>
              </div>
            </div>
          )}
        </div>
      )}
    </div>
  );
}
