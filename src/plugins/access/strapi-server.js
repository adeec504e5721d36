module.exports = require('../../../dist/src/plugins/access/server/plugin').default;
