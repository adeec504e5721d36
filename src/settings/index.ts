export { type Hosting, hosting, pathOf, publicUrl, settleIn, whereabouts } from './hosting';
export { emailConfig } from './mail';
export { OLLAMA_DEFAULT_HOST } from './model-variables';
export { settings } from './variables';
