import {
  mdiAlertCircleOutline,
  mdiCloudOffOutline,
  mdiCompassOffOutline,
  mdiInformationOutline,
} from '@mdi/js';
import type { ComponentChildren, VNode } from 'preact';
import { ApiError } from '../../contracts/client';
import { explain, hasStatus, useMe } from '../core/hub';
import { useIsLive } from '../core/opening';
import { href, libraryHref, place } from '../core/router';
import { useStore } from '../core/store';
import type { Load } from '../core/use-load';
import { Button, LinkButton } from './button';
import { Icon } from './icon';
import { useTitle } from './view';

export function Loading(): VNode {
  return (
    <div class="skeleton" role="status" aria-label="Loading">
      <i />
      <i />
      <i />
      <i />
    </div>
  );
}

interface EmptyProps {
  icon: string;
  title: string;
  text?: ComponentChildren;
  /** It stands for the whole view, so its title is the view's. */
  whole?: boolean;
  children?: ComponentChildren;
}

export function Empty({ icon, title, text, whole, children }: EmptyProps): VNode {
  const Heading = whole ? 'h1' : 'h2';
  return (
    <div class="empty">
      <span class="emblem">
        <Icon path={icon} />
      </span>
      <Heading>{title}</Heading>
      {text && <p>{text}</p>}
      {children && <div class="actions">{children}</div>}
    </div>
  );
}

export function useSignInHref(): string {
  const { url, segments } = useStore(place);
  const next = useIsLive() ? url.pathname + url.search + url.hash : url.pathname;
  // A password link's code must not get into a query, which proxies log.
  return href('/sign-in', segments[0] === 'password' ? {} : { next });
}

/** Absent and hidden look the same, as they do in the API. */
export function NotFound(): VNode {
  const me = useMe();
  const signInHref = useSignInHref();
  useTitle('Not found');
  const text = me
    ? 'It may have been removed, or it may not be open to you.'
    : 'It may have been removed, or you may have to sign in to see it.';
  return (
    <Empty whole icon={mdiCompassOffOutline} title="There is nothing at this address" text={text}>
      {!me && (
        <LinkButton look="filled" href={signInHref}>
          Sign in
        </LinkButton>
      )}
      <LinkButton look="tonal" href={libraryHref()}>
        Browse the collections
      </LinkButton>
    </Empty>
  );
}

export function Failure({ error, retry }: { error: unknown; retry: () => void }): VNode {
  if (hasStatus(error, 404)) return <NotFound />;
  const trace = error instanceof ApiError && error.status >= 500 && error.problem.traceId;
  return (
    <div role="alert">
      <Empty
        icon={mdiCloudOffOutline}
        title="This could not be loaded"
        text={explain(error) + (trace ? ` Reference: ${trace}` : '')}
      >
        <Button look="tonal" onClick={retry}>
          Try again
        </Button>
      </Empty>
    </div>
  );
}

export function Loaded<T>({
  from,
  children,
}: {
  from: Load<T>;
  children: (data: T) => ComponentChildren;
}): VNode {
  if (from.error !== undefined) return <Failure error={from.error} retry={from.reload} />;
  return from.data === undefined ? <Loading /> : <>{children(from.data)}</>;
}

export function Notice({ alert, children }: { alert?: boolean; children: ComponentChildren }): VNode {
  return (
    <div class={alert ? 'notice notice-alert' : 'notice'} role={alert ? 'alert' : 'status'}>
      <Icon path={alert ? mdiAlertCircleOutline : mdiInformationOutline} />
      <div>{children}</div>
    </div>
  );
}

export function Refusal({ error }: { error: unknown }): VNode | null {
  return error === undefined ? null : <Notice alert>{explain(error)}</Notice>;
}
