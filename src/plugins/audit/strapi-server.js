module.exports = require('../../../dist/src/plugins/audit/server/plugin').default;
