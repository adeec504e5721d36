import type { Actor } from '../../../../contracts/roles';
import { signal } from '../../../../platform/signal';

export const questionAnswered = signal<[actor: Actor, question: string, found: boolean]>();

/** Listeners are called after each question in a chat, but not for those of reviews and workflows. */
export const onQuestionAnswered = questionAnswered.listen;
