export { type Hosting, hosting, publicUrl, settleIn } from './hosting';
export { OLLAMA_DEFAULT_HOST } from './model-variables';
export { settings } from './variables';
