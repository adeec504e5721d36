module.exports = require('./dist/src/strapi/plugin').default;
