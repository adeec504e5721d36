// Loaded with --require. It points Strapi at the stock API beside this file, which the product does not have.
const path = require('node:path');

Object.defineProperty(globalThis, 'strapi', {
  configurable: true,
  set(strapi) {
    strapi.dirs.dist.api = path.join(__dirname, 'api');
    Object.defineProperty(globalThis, 'strapi', { value: strapi, writable: true });
  },
});
