module.exports = require('../../../dist/src/plugins/moderation/server/plugin').default;
