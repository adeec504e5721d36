import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/** What the server does with one request for a reply. A string is a whole, sound reply. */
export type Behaviour =
  | string
  | { status: number; error?: string; location?: string }
  | { say: string; then: 'break' | 'close' | 'error' | 'hang' | 'length' }
  | { forever: string }
  | { say: string; readingSeconds: number }
  | { say: string; before: Promise<unknown> }
  | { say: string; after: Promise<unknown> };

export interface Received {
  path: string;
  at: number;
  authorization?: string;
  body: {
    model?: string;
    messages?: { role: string; content: string }[];
    input?: string[];
    options?: Record<string, number>;
    [field: string]: unknown;
  };
  /** Settles when the connection has closed, from either side. */
  closed: Promise<unknown>;
}

interface Wire {
  type: string;
  piece(text: string): string;
  end(reason: string, readingSeconds: number): string;
  error(message: string): object;
  frame(body: object): string;
}

const line = (body: object) => `${JSON.stringify(body)}\n`;
const event = (body: object) => `data: ${JSON.stringify(body)}\n\n`;

const OLLAMA: Wire = {
  type: 'application/x-ndjson',
  piece: (content) => line({ message: { role: 'assistant', content }, done: false }),
  end: (reason, seconds) =>
    line({
      message: { role: 'assistant', content: '' },
      done: true,
      done_reason: reason,
      prompt_eval_duration: seconds * 1e9,
    }),
  error: (error) => ({ error }),
  frame: line,
};

const OPENAI: Wire = {
  type: 'text/event-stream',
  piece: (content) => event({ choices: [{ index: 0, delta: { content }, finish_reason: null }] }),
  end: (reason, seconds) =>
    `${event({ choices: [{ index: 0, delta: {}, finish_reason: reason }], timings: { prompt_ms: seconds * 1000 } })}data: [DONE]\n\n`,
  error: (message) => ({ error: { message } }),
  frame: event,
};

function send(response: http.ServerResponse, status: number, body: object, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}

/** Texts that share words get near vectors, which is all that the tests need of this stand-in. */
function vectorOf(text: string, dimensions: number) {
  const vector = new Array<number>(dimensions).fill(0.001);
  for (const word of text.toLowerCase().match(/\p{L}+/gu) ?? []) {
    const place = [...word].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % dimensions, 7);
    vector[place] = (vector[place] ?? 0) + 1;
  }
  return vector;
}

/** Speaks Ollama's and OpenAI's wire protocols on loopback, and replies as a test scripts it. */
export class ModelServer {
  readonly received: Received[] = [];
  readonly models: Record<string, { contextLength: number; dimensions?: number }> = {
    'writer:latest': { contextLength: 131_072 },
    'small-writer:latest': { contextLength: 1024 },
    'embed-768:latest': { contextLength: 2048, dimensions: 768 },
    'embed-4096:latest': { contextLength: 8192, dimensions: 4096 },
  };
  url = '';
  /** A call to embed fails if one of its texts matches. */
  unembeddable: RegExp | undefined;
  private behaviours: Behaviour[] = ['Yes [1]'];
  private readonly server = http.createServer((request, response) => void this.serve(request, response));

  static async start() {
    const started = new ModelServer();
    await once(started.server.listen(0, '127.0.0.1'), 'listening');
    started.url = `http://127.0.0.1:${(started.server.address() as AddressInfo).port}`;
    return started;
  }

  /** Forgets what was received. The next requests get these in turn, and the last one from then on. */
  script(...behaviours: Behaviour[]) {
    this.behaviours = behaviours;
    this.received.length = 0;
  }

  get chats() {
    return this.received.filter(({ path }) => path.includes('/chat'));
  }

  async stop() {
    this.server.closeAllConnections();
    await new Promise((resolve) => this.server.close(resolve));
  }

  private async serve(request: http.IncomingMessage, response: http.ServerResponse) {
    const path = request.url ?? '';
    const closed = once(response, 'close');
    const body = (request.method === 'POST' ? await json(request).catch(() => ({})) : {}) as Received['body'];
    this.received.push({ path, body, closed, at: Date.now(), authorization: request.headers.authorization });

    const names = Object.keys(this.models);
    if (path === '/api/tags') return send(response, 200, { models: names.map((name) => ({ name })) });
    if (path === '/v1/models') return send(response, 200, { data: names.map((id) => ({ id })) });

    const wire = path.startsWith('/v1/') ? OPENAI : OLLAMA;
    const model = this.models[body.model ?? ''] ?? this.models[`${body.model}:latest`];
    if (!model) return send(response, 404, wire.error(`model '${body.model}' not found`));
    if (path === '/api/show') {
      const facts = { 'general.architecture': 'llama', 'llama.context_length': model.contextLength };
      return send(response, 200, { model_info: facts });
    }
    if (path === '/api/embed') {
      // Ollama embeds with a model that was made for writing too.
      const { dimensions = 576 } = model;
      if (body.input?.some((text) => this.unembeddable?.test(text)))
        return send(response, 500, wire.error('the model runner stopped'));
      return send(response, 200, { embeddings: body.input?.map((text) => vectorOf(text, dimensions)) });
    }
    if (path !== '/api/chat' && path !== '/v1/chat/completions') return send(response, 404, {});
    const behaviour = this.behaviours.length > 1 ? this.behaviours.shift() : this.behaviours[0];
    return this.reply(behaviour ?? '', wire, response);
  }

  private async reply(behaviour: Behaviour, wire: Wire, response: http.ServerResponse) {
    const plan = typeof behaviour === 'string' ? { say: behaviour, then: 'stop' as const } : behaviour;
    if ('status' in plan) {
      return send(
        response,
        plan.status,
        wire.error(plan.error ?? ''),
        plan.location && { location: plan.location },
      );
    }
    // Node holds the headers back until the first write, as Ollama does until it has read the prompt.
    response.writeHead(200, { 'content-type': wire.type });
    if (wire === OPENAI)
      response.write(event({ choices: [{ delta: { role: 'assistant', content: null } }] }));
    if ('before' in plan) await plan.before;
    if ('forever' in plan) {
      while (!response.destroyed) {
        response.write(wire.piece(plan.forever));
        await sleep(2);
      }
      return;
    }
    // Three characters at a time, so that every mark in a reply is split across pieces.
    for (const piece of plan.say.match(/[^]{1,3}/gu) ?? []) response.write(wire.piece(piece));
    if ('after' in plan) await plan.after;
    const ending = 'then' in plan ? plan.then : 'stop';
    if (ending === 'stop' || ending === 'length')
      response.end(wire.end(ending, 'readingSeconds' in plan ? plan.readingSeconds : 0.01));
    if (ending === 'error') response.end(wire.frame(wire.error('the model runner stopped')));
    if (ending === 'close') response.end();
    if (ending === 'break') await sleep(50).then(() => response.destroy());
  }
}
