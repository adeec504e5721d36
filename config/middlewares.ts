import { CORS } from '../src/contracts/headers';

export default [
  'strapi::errors',
  'strapi::security',
  { name: 'strapi::cors', config: CORS },
  'strapi::query',
  'strapi::body',
  { name: 'strapi::favicon', config: { path: 'public/favicon.png' } },
  'strapi::public',
];
