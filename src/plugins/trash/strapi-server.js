module.exports = require('../../../dist/src/plugins/trash/server/plugin').default;
