module.exports = require('../../../dist/src/plugins/agents/server/plugin').default;
