import { File, Folder, House, IndentIncrease, ListSearch } from '@strapi/icons';
import type { PanelPlugin } from '../../../panel/pages';
import { PATHS } from '../../../panel/paths';

export default {
  pages: [
    {
      path: PATHS.home,
      capability: 'Content.Create',
      load: () => import('./home/HomePage'),
      menu: { label: 'Home', icon: House, section: 'Write', position: 0 },
    },
    {
      path: PATHS.pages,
      capability: 'Content.Create',
      load: () => import('./PagesPage'),
      menu: { label: 'Pages', icon: File, section: 'Write', position: 1 },
    },
    { path: PATHS.editor, capability: 'Content.Create', load: () => import('./editor/EditorPage') },
    {
      path: PATHS.reports,
      capability: 'Content.EditOwn',
      load: () => import('./ReportsPage'),
      menu: { label: 'Reports', icon: ListSearch, section: 'Write', position: 2 },
    },
    {
      path: PATHS.collections,
      capability: 'Collections.Manage',
      load: () => import('./collections/CollectionsPage'),
      menu: { label: 'Collections', icon: Folder, section: 'Moderate', position: 1 },
    },
    {
      path: PATHS.tree,
      capability: 'Collections.Manage',
      load: () => import('./tree/TreePage'),
      menu: { label: 'Arrange', icon: IndentIncrease, section: 'Moderate', position: 1.5 },
    },
    {
      path: PATHS.templates,
      capability: 'Collections.Manage',
      load: () => import('./templates/TemplatesPage'),
    },
  ],
} satisfies PanelPlugin;
