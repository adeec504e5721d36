import {
  mdiAccountGroupOutline,
  mdiBookOpenPageVariantOutline,
  mdiEarth,
  mdiFileDocumentOutline,
  mdiLockOutline,
} from '@mdi/js';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Collection, Visibility } from '../../contracts/collections';
import { RECENT_PAGES, type RecentPage } from '../../contracts/opening';
import { counted, formatDate } from '../core/format';
import { hub, may, useMe } from '../core/hub';
import { served, site } from '../core/opening';
import { navigate } from '../core/router';
import { openPanel } from '../core/sign-in';
import { attempt } from '../core/use-action';
import { useLoad } from '../core/use-load';
import { Button, LinkButton } from '../ui/button';
import { Icon } from '../ui/icon';
import { Row } from '../ui/row';
import { Empty, Loaded, useSignInHref } from '../ui/states';
import { View } from '../ui/view';
import { loadCollections } from './collections';

const AUDIENCE: Record<Visibility, { icon: string; label: string }> = {
  public: { icon: mdiEarth, label: 'Public' },
  tenant: { icon: mdiAccountGroupOutline, label: 'Members' },
  restricted: { icon: mdiLockOutline, label: 'Restricted' },
};

const TONES = ['blue', 'good', 'warn', 'violet'];

function CollectionTile({ collection, tone }: { collection: Collection; tone?: string }): VNode {
  const { name, description, url, itemCount, visibility } = collection;

  return (
    <li class="tile">
      <span class="monogram" data-tone={tone} aria-hidden="true">
        {[...name][0]?.toUpperCase()}
      </span>
      <h2 dir="auto">
        <a href={url}>{name}</a>
      </h2>
      {description && <p dir="auto">{description}</p>}
      <small>
        <Icon path={AUDIENCE[visibility].icon} />
        {AUDIENCE[visibility].label} · {counted(itemCount, 'page')}
      </small>
    </li>
  );
}

function Latest({ collections }: { collections: Collection[] }): VNode | null {
  const { data } = useLoad<RecentPage[]>(
    () => hub.call('GET /api/items', { query: { sort: '-publishedAt', size: RECENT_PAGES } }),
    [],
    { initial: served?.library?.recent },
  );
  if (!data?.length) return null;
  return (
    <section>
      <h2 class="section-title">Recently published</h2>
      <ul class="rows">
        {data.map(({ id, title, url, collectionId, updatedAt }) => (
          <Row
            key={id}
            icon={mdiFileDocumentOutline}
            title={title}
            href={url}
            detail={collections.find((one) => one.id === collectionId)?.name}
          >
            <small>{formatDate(updatedAt)}</small>
          </Row>
        ))}
      </ul>
    </section>
  );
}

function NoCollections(): VNode {
  const me = useMe();
  const signInHref = useSignInHref();
  const text = me
    ? 'Collections appear here once they are open to you.'
    : 'No collection is public. Members see theirs after signing in.';
  return (
    <Empty icon={mdiBookOpenPageVariantOutline} title="Nothing to read yet" text={text}>
      {!me && (
        <LinkButton look="tonal" href={signInHref}>
          Sign in to see more
        </LinkButton>
      )}
      {may('Collections.Manage') && (
        <Button look="tonal" onClick={() => attempt(openPanel)}>
          Add a collection in the admin panel
        </Button>
      )}
    </Empty>
  );
}

export function Library(): VNode {
  const load = useLoad(loadCollections, [], { initial: served?.library?.collections });
  return (
    <View title="Library" lead="Choose a collection, or search them all.">
      <Loaded from={load}>
        {(collections) =>
          collections.length === 0 ? (
            <NoCollections />
          ) : (
            <>
              <ul class="tiles">
                {collections.map((collection, index) => (
                  <CollectionTile
                    key={collection.id}
                    collection={collection}
                    tone={TONES[index % TONES.length]}
                  />
                ))}
              </ul>
              <Latest collections={collections} />
            </>
          )
        }
      </Loaded>
    </View>
  );
}

export function Home(): VNode | null {
  const { home } = site.value;
  useLayoutEffect(() => void (home && navigate(home.url, { replace: true })), []);
  return home ? null : <Library />;
}
