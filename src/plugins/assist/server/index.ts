export { runAssist } from './assists/run-assist';
export { keyWords } from './text/key-words';
export { runsOf } from './text/overlap';
export { sentencesOf, wordsOf } from './text/sentences';
