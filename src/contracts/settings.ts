import { z } from 'zod';
import { Language } from './items';
import { route } from './route';

/** What the installation, a tenant and a member can each set. The nearest level wins. */
export const SettingValues = z.object({
  language: Language.describe('The language that a new collection starts with'),
  minSimilarity: z.number().min(0).max(1).describe('A page found by meaning alone must be this similar'),
  searchHistory: z.boolean().describe("Whether a member's searches are kept for them"),
  publicChat: z
    .boolean()
    .describe("Whether those who are not signed in may ask questions. Not a member's to set"),
});
export type SettingValues = z.output<typeof SettingValues>;

export const DEFAULT_SETTINGS: SettingValues = {
  language: 'en',
  minSimilarity: 0.25,
  searchHistory: true,
  publicChat: false,
};

export const Settings = SettingValues.extend({
  own: SettingValues.partial().describe('What is set at this level'),
  inherited: SettingValues.describe('What would hold if nothing were set at this level'),
}).meta({ id: 'Settings' });
export type Settings = z.output<typeof Settings>;

const { language, minSimilarity, searchHistory, publicChat } = SettingValues.shape;

export const SettingsChange = z
  .strictObject({
    language: language.nullable(),
    minSimilarity: minSimilarity.nullable(),
    searchHistory: searchHistory.nullable(),
    publicChat: publicChat.nullable(),
    own: z.unknown().describe('Ignored, so that an answer can be sent back'),
    inherited: z.unknown().describe('Ignored, so that an answer can be sent back'),
  })
  .partial()
  .describe('A setting that is left out stays as it is; null inherits it again');
export type SettingsChange = z.output<typeof SettingsChange>;

export const settingRoutes = {
  getOwn: route({
    method: 'GET',
    path: '/api/user/settings',
    capability: 'Member.Self',
    summary: 'The settings that hold for the caller',
    response: Settings,
  }),
  setOwn: route({
    method: 'PUT',
    path: '/api/user/settings',
    capability: 'Member.Self',
    summary: "Change the caller's own settings",
    body: SettingsChange,
    response: Settings,
  }),
  getTenant: route({
    method: 'GET',
    path: '/api/admin/settings',
    capability: 'Tenant.Admin',
    summary: "The tenant's settings",
    response: Settings,
  }),
  setTenant: route({
    method: 'PUT',
    path: '/api/admin/settings',
    capability: 'Tenant.Admin',
    summary: "Change the settings that the tenant's members inherit",
    body: SettingsChange,
    response: Settings,
  }),
  getSystem: route({
    method: 'GET',
    path: '/api/super-admin/settings',
    capability: 'System.Admin',
    summary: "The installation's settings",
    response: Settings,
  }),
  setSystem: route({
    method: 'PUT',
    path: '/api/super-admin/settings',
    capability: 'System.Admin',
    summary: 'Change the settings that every tenant inherits',
    body: SettingsChange,
    response: Settings,
  }),
};
