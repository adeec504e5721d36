import { ollama } from './ollama';
import { openai } from './openai';
import type { Connection, Provider } from './provider';

export const providers: Record<Connection['provider'], Provider> = { ollama, openai };
