export type { Embedder, Lane } from './embedder';
export { getEmbedder, peekEmbedder } from './embedding/current-embedder';
export { findSecrets } from './safety/secrets';
export { countCall } from './generation/allowance';
export { generate } from './generation/generate';
export type { LanguageModel } from './generation/language-model';
export { ProviderError } from './providers/provider-error';
export { answerPrompt, NOT_FOUND_MARK, pagePrompt, type Exchange, type PageTask } from './safety/prompts';
export { isRerankingOn, scoreTexts } from './reranking/score-texts';
