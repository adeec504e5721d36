export { runAssist } from './assists/run-assist';
export { keyWords } from './text/key-words';
export { sentencesOf, wordsOf } from './text/sentences';
