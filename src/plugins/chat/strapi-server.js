module.exports = require('../../../dist/src/plugins/chat/server/plugin').default;
