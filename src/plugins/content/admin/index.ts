import { File, Folder, ListSearch } from '@strapi/icons';
import { panelPlugin } from '../../../admin/pages';
import { PATHS } from '../../../admin/paths';
import './editor/editor.css';

export default panelPlugin('content', [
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
]);
