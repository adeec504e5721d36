module.exports = require('../../../dist/src/plugins/search/server/plugin').default;
