/** The languages that the built-in multilingual model was trained on. */
const OF_MULTILINGUAL = new Set(
  `ar bg ca cs da de el en es et fa fi fr gl gu he hi hr hu hy id it ja ka ko ku lt lv mk mn mr ms my nb nl no
  pl pt ro ru sk sl sq sr sv th tr uk ur vi zh`.split(/\s+/),
);

/** Ollama does not say which languages a model knows. These are its library's English ones. */
const ENGLISH_ONLY =
  /(?:^|\/)(?:all-minilm|nomic-embed-text(?!-v2)|mxbai-embed-large|snowflake-arctic-embed(?!2|.*v2)|bge-(?:large|base|small)(?!-zh)|granite-embedding(?!.*(?:278m|multilingual)))/i;

export function isEnglish(language: string): boolean {
  return language === 'en';
}

export function isOfMultilingual(language: string): boolean {
  return OF_MULTILINGUAL.has(language);
}

export function knowsOnlyEnglish(servedModel: string): boolean {
  return ENGLISH_ONLY.test(servedModel);
}
