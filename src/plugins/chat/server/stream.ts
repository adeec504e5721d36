import type { Context } from 'koa';
import type { ChatEvents, Citation } from '../../../contracts/chat';
import { asJson } from '../../../platform/http/encoded';
import { traceId } from '../../../platform/http/output';
import { log } from '../../../platform/log';
import { toProblem } from '../../../platform/problem';
import type { AcceptedQuestion } from './chats/ask';

/** Proxies close a connection that has been silent for long, as it is while a model loads. */
const HEARTBEAT_MS = 15_000;

/** Answers as server-sent events. The tokens add up to the answer, unless a model fails midway. */
export async function streamAnswer(
  ctx: Context,
  question: AcceptedQuestion,
  signal: AbortSignal,
): Promise<void> {
  ctx.respond = false;
  ctx.status = 200;
  ctx.set({
    'Content-Type': 'text/event-stream; charset=utf-8',
    'Cache-Control': 'no-store, no-transform',
    'X-Accel-Buffering': 'no',
  });
  ctx.res.flushHeaders();

  const send = <Name extends keyof ChatEvents>(name: Name, data: ChatEvents[Name]): void =>
    void ctx.res.write(`event: ${name}\ndata: ${asJson(data)}\n\n`);
  let isAnnounced = false;
  let written = '';
  const listener = {
    sources(citations: Citation[]): void {
      if (!isAnnounced) send('sources', { chatId: question.chatId, citations, scopes: question.scopes });
      isAnnounced = true;
    },
    text(soFar: string): void {
      if (soFar === written || !soFar.startsWith(written)) return;
      send('token', { text: soFar.slice(written.length) });
      written = soFar;
    },
  };

  const heartbeat = setInterval(() => ctx.res.write(': waiting\n\n'), HEARTBEAT_MS);
  try {
    const turn = await question.answer({ signal, listener });
    listener.sources(turn.citations);
    listener.text(turn.answer);
    send('done', turn);
  } catch (error) {
    if (signal.aborted) return;
    const { status, code, message } = toProblem(error);
    if (status >= 500) log.error({ err: error, traceId: traceId(ctx) }, 'An answer failed');
    send('error', { status, code, detail: message, traceId: traceId(ctx) });
  } finally {
    clearInterval(heartbeat);
    ctx.res.end();
  }
}
