import type { PanelPlugin } from '../../panel/pages';
import { slots } from '../../panel/slots';
import access from '../../plugins/access/admin';
import assist from '../../plugins/assist/admin';
import audit from '../../plugins/audit/admin';
import content from '../../plugins/content/admin';
import erasure from '../../plugins/erasure/admin';
import feedback from '../../plugins/feedback/admin';
import models from '../../plugins/models/admin';
import moderation from '../../plugins/moderation/admin';
import operations from '../../plugins/operations/admin';
import reader from '../../plugins/reader/admin';
import search from '../../plugins/search/admin';
import transfer from '../../plugins/transfer/admin';
import trash from '../../plugins/trash/admin';

const PLUGINS: PanelPlugin[] = [
  access,
  content,
  moderation,
  trash,
  audit,
  transfer,
  models,
  search,
  assist,
  feedback,
  erasure,
  reader,
  operations,
];

export const PAGES = PLUGINS.flatMap(({ pages }) => pages ?? []);

slots.editorTabs = PLUGINS.flatMap(({ editorTabs }) => editorTabs ?? []);
slots.reviewCards = PLUGINS.flatMap(({ reviewCards }) => reviewCards ?? []);
slots.reports = PLUGINS.flatMap(({ reports }) => reports ?? []);
slots.bulkActions = PLUGINS.flatMap(({ bulkActions }) => bulkActions ?? []);
