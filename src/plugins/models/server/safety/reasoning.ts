const REASONING = /^\s*<(think|thinking|reasoning)>[\s\S]*?(?:<\/\1>|$)/i;
/** Some chat templates open the block themselves, so that the reply holds only its end. */
const UNOPENED_REASONING = /^(?:(?!<think>)[\s\S])*?<\/think>/i;

/** A reply, whole or so far, without the reasoning that some models write ahead of it. */
export function withoutReasoning(reply: string): string {
  if (/^\s*<[a-z]{0,9}$/i.test(reply)) return '';
  return reply.replace(REASONING.test(reply) ? REASONING : UNOPENED_REASONING, '').trimStart();
}
