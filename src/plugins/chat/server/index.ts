export { answerHtml } from './answering/answer-html';
export { answerQuestion, type Asking } from './answering/answer-question';
export { asText } from './excerpts/inline';
export { unreadableRefs, type VersionRef } from './answering/version-refs';
export { onQuestionAnswered } from './chats/answered';
export { findChat } from './chats/chat';
export { checkedScopes, scopeNamer, type ScopeNamer } from './chats/scopes';
export { visibleTurns } from './chats/turns';
export { acceptQuestion } from './chats/ask';
