export { answerHtml } from './answering/answer-html';
export { answerQuestion, type Answered, type Asking } from './answering/answer-question';
export type { VersionRef } from './answering/sources';
export { checkedScopes, scopeNamer, type ScopeNamer } from './chats/scopes';
