module.exports = require('../../../dist/src/plugins/shelves/server/plugin').default;
