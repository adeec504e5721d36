import fc from 'fast-check';
import { otherSpellings } from '../../../src/plugins/search/server/keyword/variants/spellings';
import { readOperators } from '../../../src/plugins/search/server/operators/read-operators';
import { reachFor, type Reach } from '../../../src/plugins/search/server/semantic/reach';
import { detectLanguage } from '../../../src/plugins/search/server/text/detect-language';
import { languageCode } from '../../../src/plugins/search/server/text/dictionaries';

const RUNS = { seed: 1, numRuns: 200 };
const CODE = 'const pool = createPool({ size: 10, idleTimeout: 30_000 });\nawait pool.query("SELECT 1");';

test.each([
  ['en', 'nginx proxy timeout'],
  ['en', CODE],
  ['en', 'Set α to 0.5, and the greeting to 你好, if you want the defaults that the paper has.'],
  ['de', `Der Pool hält zehn Verbindungen offen.\n\n${CODE}`],
  ['fr', 'Redémarrez le serveur après la mise à jour.'],
  ['es', 'Reinicie el servidor después de la actualización.'],
  ['tr', 'Güncellemeden sonra sunucuyu yeniden başlatın.'],
  ['vi', 'Khởi động lại máy chủ sau khi cập nhật.'],
  ['ru', 'Сервер работает.'],
  ['uk', 'Після оновлення перезапустіть сервер і перевірте, чи він відповідає.'],
  ['el', 'Επανεκκινήστε τον διακομιστή.'],
  ['ar', 'أعد تشغيل الخادم بعد التحديث.'],
  ['hi', 'अपडेट के बाद सर्वर को फिर से चालू करें।'],
  ['th', 'รีสตาร์ทเซิร์ฟเวอร์หลังจากอัปเดต'],
  ['zh', `用 createPool 创建连接池。\n\n${CODE}`],
  ['ja', '更新後に再起動して下さい。'],
  ['ko', '업데이트 후 서버를 다시 시작하세요.'],
  ['und', 'Hifadhi nakala ya hifadhidata kabla ya kusasisha seva yako kila siku ili usipoteze data muhimu.'],
])('%s is detected (%#)', (language, text) => {
  expect(detectLanguage(text)).toBe(language);
});

test('any text gets a language code', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 200 }), (text) =>
      /^[a-z]{2,3}$/.test(detectLanguage(text)),
    ),
    RUNS,
  );
});

test.each([
  ['de-AT', 'de'],
  ['zh_CN', 'zh'],
  ['deu', 'de'],
  ['English', 'en'],
  ['elvish', 'elvish'],
])('the stated language %s is %s', (stated, code) => {
  expect(languageCode(stated)).toBe(code);
});

test.each<[Reach, number, number, Reach]>([
  ['none', 1000, 0, 'none'],
  ['none', 1000, 3, 'none'],
  ['none', 100, 1, 'foreign'],
  ['none', 100_000, 20, 'foreign'],
  ['foreign', 1000, 3, 'foreign'],
  ['foreign', 100, 8, 'foreign'],
  ['all', 100, 8, 'all'],
  ['none', 0, 1, 'all'],
])(
  'from "%s", %i English pages and %i others have the multilingual model read "%s"',
  (reach, en, de, next) => {
    expect(reachFor({ reach, documents: new Map(Object.entries({ en, de })) })).toBe(next);
  },
);

test.each([
  ['behaviours', 'behaviors'],
  ['initialisation', 'initialization'],
  ['analysed', 'analyzed'],
  ['colourise', 'colorize'],
  ['catalogue', 'catalog'],
  ['kilometres', 'kilometers'],
  ['artefact', 'artifact'],
])('%s and %s are one word', (british, american) => {
  expect(otherSpellings(british)).toContain(american);
  expect(otherSpellings(american)).toContain(british);
});

test.each(['four', 'for', 'tour', 'size', 'prize', 'filled', 'filed'])('%s has no other spelling', (word) => {
  expect(otherSpellings(word)).toEqual([]);
});

test('a query with no colon and no quotation mark has no operator', () => {
  const query = fc.string({ maxLength: 60 }).map((text) => text.replace(/[:"]/g, ''));
  fc.assert(
    fc.property(query, (text) => void expect(readOperators(text)).toEqual({ operators: [], rest: text })),
    RUNS,
  );
});
