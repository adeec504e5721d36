import iconv from 'iconv-lite';
import { decodeText } from '../../../src/sources/files/decode';
import { PNG } from '../../support/api';

const FRENCH = '# Héron\n\nL’été, ça coûte 5 €.\n';

test.each(['utf8', 'utf-16le', 'utf-16be', 'utf-32le'])(
  '%s with a byte-order mark is read exactly',
  (encoding) => {
    expect(decodeText(iconv.encode(FRENCH, encoding, { addBOM: true }))).toEqual({ text: FRENCH });
  },
);

test.each(['utf-16le', 'utf-16be'])('%s is known without its mark', (encoding) => {
  expect(decodeText(iconv.encode(FRENCH, encoding))).toEqual({ text: FRENCH });
});

test.each([
  ['windows-1252', '# Héron'],
  ['windows-1252', FRENCH],
  ['windows-1251', '# Обзор\n\nПеред обновлением сделайте резервную копию базы данных и проверьте её.\n'],
  ['shift_jis', '# 概要\n\nアップグレードの前に、データベースのバックアップを作成してください。\n'],
  ['gbk', '# 备份指南\n\n请先备份数据库再升级。我们的服务在这个时候不可以使用，这是一个重要的问题。\n'],
])('%s is guessed, and the guess is owned up to: %j', (encoding, text) => {
  expect(decodeText(iconv.encode(text, encoding))).toEqual({ text, guessed: expect.any(String) });
});

test('a named encoding settles what cannot be guessed, and leaves Unicode alone', () => {
  expect(decodeText(iconv.encode('# Řeč', 'windows-1250'), 'windows-1250')).toEqual({ text: '# Řeč' });
  expect(decodeText(Buffer.from('# Řeč'), 'windows-1250')).toEqual({ text: '# Řeč' });
});

test('one pasted byte does not spoil the UTF-8 around it', () => {
  const bytes = Buffer.concat([Buffer.from('Héron 報告 '), Buffer.from([0x92])]);
  expect(decodeText(bytes)?.text).toBe('Héron 報告 ’');
});

test('every kind of line end becomes a line feed', () => {
  expect(decodeText(Buffer.from('a\r\nb\rc\r\r\nd'))?.text).toBe('a\nb\nc\nd');
});

test('a binary file is no text', () => {
  expect(decodeText(PNG)).toBeNull();
  expect(decodeText(Buffer.alloc(100))).toBeNull();
});
