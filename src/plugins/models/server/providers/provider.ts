export interface Connection {
  provider: 'ollama' | 'openai';
  /** Ollama's address, or an OpenAI-compatible base address such as `https://host/v1`. */
  host: string;
  model: string;
  apiKey: string | null;
}

export interface Message {
  role: 'system' | 'user' | 'assistant';
  content: string;
}

export interface Completion {
  messages: Message[];
  jsonSchema?: Record<string, unknown>;
  contextTokens: number;
  maxTokens: number;
}

/** `text` is empty while a model reasons. The last piece says why the reply ended. */
export interface Piece {
  text: string;
  end?: 'stop' | 'length';
  /** How long the prompt took to read, where the server reports it. */
  readingSeconds?: number;
}

/** One wire protocol. Time-outs, retries and checks of the reply are the caller's. */
export interface Provider {
  listModels(connection: Connection, signal: AbortSignal): Promise<string[]>;
  /** The most tokens that the model can read, where its server tells. */
  contextLength(connection: Connection, signal: AbortSignal): Promise<number | null>;
  complete(connection: Connection, completion: Completion, signal: AbortSignal): AsyncIterable<Piece>;
}
