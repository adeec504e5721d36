import { settingRoutes } from '../../../../contracts/settings';
import { handle } from '../../../../platform/http/endpoint';
import { atHome } from '../actors';
import { changeSettings, readSettings, SYSTEM_LEVEL } from './settings';

export const settingEndpoints = [
  handle(settingRoutes.getOwn, async ({ actor }) => readSettings(await atHome(actor))),
  handle(settingRoutes.setOwn, async ({ actor, body }) => {
    const member = await atHome(actor);
    return changeSettings(member, member, { ...body, publicChat: undefined });
  }),
  handle(settingRoutes.getTenant, ({ actor }) => readSettings({ ...actor, memberId: null })),
  handle(settingRoutes.setTenant, ({ actor, body }) =>
    changeSettings(actor, { ...actor, memberId: null }, body),
  ),
  handle(settingRoutes.getSystem, () => readSettings(SYSTEM_LEVEL)),
  handle(settingRoutes.setSystem, async ({ actor, body }) =>
    changeSettings(await atHome(actor), SYSTEM_LEVEL, body),
  ),
];
