import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import iconv from 'iconv-lite';
import { canExtract, extractText } from '../../../src/sources/documents';
import {
  hiddenPdfBomb,
  lockedPdf,
  paragraph,
  pdfBomb,
  pdfOf,
  scannedPdf,
  text,
  WORD_TYPE,
  wordBomb,
  wordOf,
} from '../../support/documents';
import { folderOf } from '../../support/folders';

const PDF = 'application/pdf';
const scratch = mkdtempSync(path.join(tmpdir(), 'extract-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function extract(file: string | Buffer, mediaType: string) {
  return extractText(path.join(folderOf(scratch, { file }), 'file'), mediaType);
}

test('a PDF gives the text of each page that has any, with its number', async () => {
  expect(await extract(pdfOf([text(72, 200, 'Alpha'), '', text(72, 200, 'Gamma')]), PDF)).toEqual([
    { page: 1, text: 'Alpha' },
    { page: 3, text: 'Gamma' },
  ]);
});

test('Japanese in a font that the PDF does not embed is read', async () => {
  const system = '/CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >>';
  const face = `/Type /Font /Subtype /CIDFontType0 /BaseFont /HeiseiMin-W3 ${system} /FontDescriptor << /FontName /HeiseiMin-W3 /Flags 6 >>`;
  const fonts = `/J << /Type /Font /Subtype /Type0 /BaseFont /HeiseiMin-W3 /Encoding /90ms-RKSJ-H /DescendantFonts [<< ${face} >>] >>`;
  const page = `BT /J 10 Tf 72 500 Td <${iconv.encode('日本語', 'shift_jis').toString('hex')}> Tj ET`;
  expect(await extract(pdfOf([page], { fonts }), PDF)).toEqual([{ page: 1, text: '日本語' }]);
});

test('a Word file gives its text as one piece', async () => {
  expect(await extract(await wordOf(paragraph('One') + paragraph('Two')), WORD_TYPE)).toEqual([
    { page: null, text: 'One\n\nTwo' },
  ]);
});

test.each(['utf8', 'utf16', 'windows-1252'])('plain text is read in %s', async (encoding) => {
  expect(await extract(iconv.encode('name,size\r\ncafé,2\r\n', encoding), 'text/csv')).toEqual([
    { page: null, text: 'name,size\ncafé,2' },
  ]);
});

test('a picture has no text to read', async () => {
  expect([canExtract('image/png'), canExtract(PDF)]).toEqual([false, true]);
  await expect(extract('', 'image/png')).rejects.toMatchObject({ fault: 'unsupported' });
});

test.each([
  ['a locked PDF', lockedPdf, PDF, 'locked', /locked with a password/],
  ['a scan', scannedPdf, PDF, 'scan', /is a scan/],
  ['half a PDF', () => scannedPdf().subarray(0, 40), PDF, 'damaged', /damaged/],
  ['text that passes for Word', () => 'Hello', WORD_TYPE, 'damaged', /damaged/],
  ['a PDF that unpacks to gigabytes', pdfBomb, PDF, 'too_large', /more than 200 MB/],
  ['a PDF that hides how large it is', hiddenPdfBomb, PDF, 'too_large', /768 MB of memory/],
  ['a PDF of too many pages', () => pdfOf(Array(3001).fill('')), PDF, 'too_large', /3,000 pages/],
  ['a Word file that unpacks to gigabytes', () => wordBomb(), WORD_TYPE, 'too_large', /more than 200 MB/],
  ['a Word file that hides how large it is', () => wordBomb(1000), WORD_TYPE, 'damaged', /too many bytes/],
])('%s is refused by name, and the next file is read', async (_, make, mediaType, fault, message) => {
  await expect(extract(await make(), mediaType)).rejects.toMatchObject({
    fault,
    message: expect.stringMatching(message),
  });
  expect(await extract('Next', 'text/plain')).toEqual([{ page: null, text: 'Next' }]);
});
