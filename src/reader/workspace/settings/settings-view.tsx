import type { VNode } from 'preact';
import { useMe } from '../../core/hub';
import { href } from '../../core/router';
import type { ViewProps } from '../../shell/view';
import { NotFound } from '../../ui/states';
import { Tabs } from '../../ui/tabs';
import { View } from '../../ui/view';
import { Keys } from './keys';
import { Models } from './models';
import { Preferences } from './preferences';

const TABS = [
  { id: '', label: 'Preferences', href: href('/settings'), Panel: Preferences },
  { id: 'models', label: 'Models', href: href('/settings/models'), Panel: Models },
  { id: 'keys', label: 'API keys', href: href('/settings/keys'), Panel: Keys },
];

export function SettingsView({ rest: [id = ''] }: ViewProps): VNode {
  const me = useMe();
  const tab = TABS.find((one) => one.id === id);
  if (!tab) return <NotFound />;
  return (
    <View title="Settings" lead={me?.email}>
      <Tabs label="Settings" current={id} tabs={TABS} />
      <tab.Panel />
    </View>
  );
}
