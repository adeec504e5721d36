import { EventSourceParserStream } from 'eventsource-parser/stream';
import type { ChatEvents } from '../../src/contracts/chat';
import type { Caller } from './api';

export type ChatEvent = {
  [Name in keyof ChatEvents]: { event: Name; data: ChatEvents[Name] };
}[keyof ChatEvents];

/** Asks with `stream: true`, and gives each event as it arrives. Leaving the loop closes the connection. */
export async function* streamed(caller: Caller, question: object): AsyncGenerator<ChatEvent> {
  const response = await fetch(`${caller.url}/api/v1/chat`, {
    method: 'POST',
    headers: { ...caller.headers, 'content-type': 'application/json' },
    body: JSON.stringify({ ...question, stream: true }),
  });
  if (!response.headers.get('content-type')?.startsWith('text/event-stream'))
    throw new Error(await response.text());
  const events = response
    .body!.pipeThrough(new TextDecoderStream())
    .pipeThrough(new EventSourceParserStream());
  const reader = events.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      yield { event: next.value.event, data: JSON.parse(next.value.data) } as ChatEvent;
    }
  } finally {
    await reader.cancel();
  }
}

/** A whole stream: the order of its kinds of event, its tokens joined, and its first and last data. */
export async function wholeStream(caller: Caller, question: object) {
  const events: ChatEvent[] = [];
  for await (const event of streamed(caller, question)) events.push(event);
  return {
    order: events.map(({ event }) => event).filter((name, at, names) => name !== names[at - 1]),
    text: events.map((one) => (one.event === 'token' ? one.data.text : '')).join(''),
    sources: events[0]?.data as ChatEvents['sources'],
    done: events.at(-1)?.data as ChatEvents['done'],
  };
}
