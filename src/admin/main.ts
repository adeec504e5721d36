import { renderAdmin } from '@strapi/admin/strapi-admin';
import access from '../plugins/access/admin';
import assist from '../plugins/assist/admin';
import audit from '../plugins/audit/admin';
import content from '../plugins/content/admin';
import models from '../plugins/models/admin';
import moderation from '../plugins/moderation/admin';
import operations from '../plugins/operations/admin';
import transfer from '../plugins/transfer/admin';
import trash from '../plugins/trash/admin';
import app from './app';
import '../prose/prose.css';
import './styles/index.css';

// Strapi's own entry would add the Content Manager, the media library and the Content-Type Builder.
void renderAdmin(document.getElementById('strapi'), {
  customisations: app,
  plugins: { access, content, moderation, trash, audit, transfer, models, assist, operations },
});
