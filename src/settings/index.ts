export { type Hosting, hosting, pathOf, publicUrl, settleIn, whereabouts } from './hosting';
export { OLLAMA_DEFAULT_HOST } from './model-variables';
export { settings } from './variables';
