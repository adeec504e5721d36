import { mdiForumOutline, mdiMagnify, mdiTextSearchVariant } from '@mdi/js';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { SearchMode, SearchResult } from '../../contracts/search';
import { counted } from '../core/format';
import { hasStatus, mayOpen } from '../core/hub';
import { href, navigate, place } from '../core/router';
import { useStore } from '../core/store';
import { useLoad } from '../core/use-load';
import { nameScopes, scopeKey, scopesIn } from '../scopes/scope';
import { ScopeChips } from '../scopes/scope-chips';
import { LinkButton } from '../ui/button';
import { Pager } from '../ui/pager';
import { Empty, Loaded, Notice } from '../ui/states';
import { View } from '../ui/view';
import { Facets } from './facets';
import { Hits } from './hits';
import { usePreferredLanguage } from './preference';
import { runSearch, type Found } from './run-search';
import { searchHref } from './search-address';
import { TaggedPages } from './tagged-pages';

const PAGE_SIZE = 10;

function countOf({ total, totalIsExact }: SearchResult): string {
  return `${totalIsExact ? '' : 'More than '}${counted(total, 'page')}`;
}

function changeOf({ didYouMean, isUnquoted }: Found, q: string): string {
  if (isUnquoted) return '. No page has the exact phrase, so the quotation marks were left out.';
  return didYouMean ? `. You typed “${q}”.` : '';
}

function Results({ q, query }: { q: string; query: URLSearchParams }): VNode {
  const page = Math.max(1, Math.trunc(Number(query.get('page'))) || 1);
  const mode = (query.get('mode') ?? 'hybrid') as SearchMode;
  const preferLanguage = usePreferredLanguage();
  const scopes = scopesIn(query);
  const filters = { collection: query.getAll('collection'), tag: query.getAll('tag'), scopes };
  const narrowed = Object.values(filters).some((values) => values.length > 0);
  const named = useLoad(() => nameScopes(scopes), [query.getAll('scope').join()]);
  const load = useLoad(
    (signal) => runSearch({ q, mode, page, k: PAGE_SIZE, preferLanguage, ...filters }, signal),
    [query.toString(), preferLanguage],
  );
  useLayoutEffect(() => {
    if (load.data) scrollTo(0, place.value.scroll ?? 0);
  }, [load.data]);
  const everywhere = (
    <LinkButton look="tonal" href={href('/search', { q })}>
      Search everywhere
    </LinkButton>
  );

  return (
    <View
      title={`Results for “${load.data?.didYouMean ?? q}”`}
      lead={<span role="status">{load.data && countOf(load.data) + changeOf(load.data, q)}</span>}
      actions={
        mayOpen('Chat.Use') && (
          <LinkButton
            look="tonal"
            icon={mdiForumOutline}
            href={href('/chat', { q, scope: query.getAll('scope') })}
          >
            Ask in chat
          </LinkButton>
        )
      }
    >
      <div class="stack">
        <ScopeChips
          label="Searching in"
          scopes={named.data ?? []}
          onChange={(left) => navigate(searchHref({ scope: left.map(scopeKey) }))}
        />
        {hasStatus(load.error, 404) ? (
          <Empty
            icon={mdiTextSearchVariant}
            title="What you were searching in is gone"
            text="It was removed, or it is not open to you."
          >
            {everywhere}
          </Empty>
        ) : (
          <Loaded from={load}>
            {({ hits, total, facets, degraded }) => (
              <div class="results" aria-busy={load.loading}>
                <div class="stack">
                  {hits.length > 0 ? (
                    <Hits hits={hits} />
                  ) : (
                    <Empty
                      icon={mdiTextSearchVariant}
                      title="No page matches"
                      text="Try other words, or fewer of them."
                    >
                      {narrowed && everywhere}
                    </Empty>
                  )}
                  <Pager
                    page={page}
                    size={PAGE_SIZE}
                    total={total}
                    onPage={(number) => navigate(searchHref({ page: String(number) }))}
                  />
                  {degraded && <Notice>{degraded}</Notice>}
                </div>
                <Facets facets={facets} mode={mode} />
              </div>
            )}
          </Loaded>
        )}
      </div>
    </View>
  );
}

export function SearchView(): VNode {
  const { query } = useStore(place);
  const q = query.get('q')?.trim();
  const tag = query.get('tag');
  if (q) return <Results q={q} query={query} />;
  if (tag) return <TaggedPages key={tag} tag={tag} />;
  return (
    <View title="Search">
      <Empty
        icon={mdiMagnify}
        title="Type in the bar above"
        text="Search by words or ask a question. Put quotes around a phrase that must match exactly. Narrow with title:word, tag:name or -“phrase”."
      />
    </View>
  );
}
