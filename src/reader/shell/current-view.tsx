import { mdiLockOutline } from '@mdi/js';
import type { FunctionComponent, VNode } from 'preact';
import type { ReaderView } from '../../contracts/reader';
import type { Capability } from '../../contracts/roles';
import { SignIn } from '../account/sign-in';
import { may, useMe } from '../core/hub';
import { place } from '../core/router';
import { useStore } from '../core/store';
import { DocsView } from '../docs/docs-view';
import { Library } from '../docs/library';
import { lazy } from '../ui/lazy';
import { Empty, NotFound } from '../ui/states';
import { useTitle } from '../ui/view';

export interface ViewProps {
  /** The address's segments after the view's own. */
  rest: string[];
}

const VIEWS: Partial<Record<ReaderView, { View: FunctionComponent<ViewProps>; needs?: Capability }>> = {
  '': { View: Library },
  docs: { View: DocsView },
  'sign-in': { View: SignIn },
  search: { View: lazy(async () => (await import('../search/search-view')).SearchView) },
};

function Nowhere(): VNode {
  useTitle('Not found');
  return <NotFound />;
}

export function CurrentView(): VNode {
  const me = useMe();
  const [name = '', ...rest] = useStore(place).segments;
  const view = Object.hasOwn(VIEWS, name) ? VIEWS[name as ReaderView] : undefined;
  if (!view) return <Nowhere />;
  if (!view.needs || may(view.needs)) return <view.View rest={rest} />;
  if (!me) return <SignIn />;
  return (
    <Empty
      icon={mdiLockOutline}
      title="Your role does not include this"
      text="An administrator can change your role."
    />
  );
}
