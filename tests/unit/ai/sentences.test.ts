import { sentencesOf } from '../../../src/plugins/assist/server/text/sentences';

test.each([
  [['It runs in US East (N. Virginia), us-east-1.', 'Pick one.']],
  [['J. R. Smith wrote the U.S. Federal rule.', 'Read it.']],
  [['Use plan B.', 'Then call the API.', 'It answers.']],
])('the sentences are %j', (sentences) => {
  expect(sentencesOf(sentences.join(' ')).map(({ text }) => text)).toEqual(sentences);
});
