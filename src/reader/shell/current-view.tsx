import { mdiLockOutline } from '@mdi/js';
import type { FunctionComponent, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ReaderView } from '../../contracts/reader';
import type { Capability } from '../../contracts/roles';
import { SignIn } from '../account/sign-in';
import { mayOpen, useMe } from '../core/hub';
import { served, useIsLive } from '../core/opening';
import { LANDING, place } from '../core/router';
import { useStore } from '../core/store';
import { DocsView } from '../docs/docs-view';
import { Home, Library } from '../docs/library';
import { lazy } from '../ui/lazy';
import { Empty, Loading, NotFound } from '../ui/states';
import type { ViewProps } from './view';

const VIEWS: Partial<Record<ReaderView, { View: FunctionComponent<ViewProps>; needs?: Capability }>> = {
  '': { View: Home },
  library: { View: Library },
  shelves: {
    View: lazy(async () => (await import('../workspace/shelves/shelves-view')).ShelvesView),
    needs: 'Shelves.Use',
  },
  reviews: {
    View: lazy(async () => (await import('../workspace/reviews/reviews-view')).ReviewsView),
    needs: 'Shelves.Use',
  },
  workflows: {
    View: lazy(async () => (await import('../workspace/workflows/workflows-view')).WorkflowsView),
    needs: 'Shelves.Use',
  },
  notes: {
    View: lazy(async () => (await import('../workspace/notes/notes-view')).NotesView),
    needs: 'Notes.Use',
  },
  history: {
    View: lazy(async () => (await import('../workspace/history-view')).HistoryView),
    needs: 'Member.Self',
  },
  settings: {
    View: lazy(async () => (await import('../workspace/settings/settings-view')).SettingsView),
    needs: 'Member.Self',
  },
  docs: { View: DocsView },
  print: { View: lazy(async () => (await import('../print/print-view')).PrintView) },
  chat: { View: lazy(async () => (await import('../chat/chat-view')).ChatView), needs: 'Chat.Use' },
  write: { View: lazy(async () => (await import('../write/write-view')).WriteView), needs: 'Content.Create' },
  'sign-in': { View: SignIn },
  password: { View: lazy(async () => (await import('../account/password-view')).PasswordView) },
  search: { View: lazy(async () => (await import('../search/search-view')).SearchView) },
};

function NeedsScript(): VNode {
  return (
    <>
      <Loading />
      <p class="empty without-script">This view needs JavaScript. The pages can be read without it.</p>
    </>
  );
}

export function CurrentView(): VNode {
  const me = useMe();
  const where = useStore(place);
  const [name = '', ...rest] = where.segments;
  const [first] = useState(served);
  const isLive = useIsLive();
  const view = Object.hasOwn(VIEWS, name) ? VIEWS[name as ReaderView] : undefined;
  if (!view || (first?.isMissing && where === LANDING)) return <NotFound />;
  // The other views are forms, which must not be there before the script that sends them.
  if (!isLive && !first?.docs && !first?.library) return <NeedsScript />;
  if (!view.needs || mayOpen(view.needs)) return <view.View rest={rest} />;
  if (!me) return <SignIn />;
  return (
    <Empty
      whole
      icon={mdiLockOutline}
      title="Your role does not include this"
      text="An administrator can change your role."
    />
  );
}
