import { readFileSync } from 'node:fs';
import path from 'node:path';
import contentDisposition from 'content-disposition';
import { Caller, ok, PNG, publishDraft, upload } from '../../support/api';
import { sharedHub } from '../../support/hub';
import { useStage } from '../../support/stage';

const stage = useStage();
const PDF = Buffer.from('%PDF-1.4\n%%EOF\n');

async function attached(name?: string, bytes?: Buffer) {
  const item = await stage.draft();
  const attachment = await ok(upload(stage.cast.author, item.id, name, bytes));
  await publishDraft(stage.cast.author, stage.cast.moderator, item.id);
  return { item, ...attachment };
}

test('a file comes back with the same bytes and name, from under its tenant', async () => {
  const name = 'отчёт 報告.pdf';
  const attachment = await attached(name, PDF);
  expect(attachment).toMatchObject({ name, mediaType: 'application/pdf', size: PDF.length });
  const answer = await stage.cast.anonymous.get(attachment.url).responseType('blob');
  expect(answer.body).toEqual(PDF);
  expect(contentDisposition.parse(answer.get('Content-Disposition')!).parameters.filename).toBe(name);
  const { tenant } = await ok(stage.cast.author.get('/api/me'));
  expect(readFileSync(path.join(sharedHub().data, 'uploads', tenant.id, attachment.id))).toEqual(PDF);
});

test.each([
  ['a.png', Buffer.from('<!doctype html><script>alert(1)</script>'), 415],
  ['a.svg', Buffer.from('<html><svg></svg></html>'), 415],
  ['a.html', Buffer.from('<p>Text'), 415],
  ['a.txt', Buffer.from('MZ\0\0'.repeat(100)), 415],
  ['big.png', Buffer.concat([PNG, Buffer.alloc(2 * 2 ** 20)]), 413],
  ['bigger.png', Buffer.concat([PNG, Buffer.alloc(5 * 2 ** 20)]), 413],
])('%s is refused, and opens no draft', async (name, bytes, status) => {
  const item = await stage.published();
  await upload(stage.cast.author, item.id, name, bytes).expect(status);
  await stage.cast.author.get(`/api/items/${item.id}/draft`).expect(404);
});

test.each([
  ['PHOTO.JPG', PNG, 'image/png'],
  ['notes.txt', Buffer.from('BMW is no bitmap <script>'), 'text/plain'],
  ['table.csv', Buffer.from('\uFEFFa,b', 'utf16le'), 'text/csv'],
  ['a.svg', Buffer.from('<?xml version="1.0"?>\n<!-- x -->\n<svg onload="alert(1)"/>'), 'image/svg+xml'],
])('%s is served as what it is, with no right to run', async (name, bytes, mediaType) => {
  const { headers } = await stage.cast.anonymous.get((await attached(name, bytes)).url);
  expect(headers).toMatchObject({
    'content-type': mediaType,
    'x-content-type-options': 'nosniff',
    'content-security-policy': expect.stringContaining('sandbox'),
  });
});

test('ranges and validators are honoured', async () => {
  const { url } = await attached();
  const get = (headers: Record<string, string>) => stage.cast.anonymous.get(url).set(headers);
  const part = await get({ Range: 'bytes=1-3' })
    .expect(206)
    .expect('Content-Range', `bytes 1-3/${PNG.length}`);
  expect(part.body.toString()).toBe('PNG');
  await get({ 'If-None-Match': part.get('ETag')! }).expect(304);
  await get({ Range: 'bytes=1-3', 'If-Range': '"other"' }).expect(200);
  await get({ Range: 'bytes=9999-' }).expect(416);
});

test('a file added to a published page stays hidden until that draft is approved', async () => {
  const { author, moderator, anonymous } = stage.cast;
  const item = await stage.published();
  const dropped = await ok(upload(author, item.id));
  await ok(author.delete(`/api/items/${item.id}/draft`));
  const kept = await ok(upload(author, item.id));
  await anonymous.get(kept.url).expect(404);
  expect(await ok(anonymous.get(`/api/items/${item.id}/attachments`))).toEqual([]);
  await publishDraft(author, moderator, item.id);
  await anonymous.get(kept.url).expect(200);
  await anonymous.get(dropped.url).expect(404);
});

test("a restricted, archived or deleted item's file is refused, even to a cache that has it", async () => {
  const { moderator, anonymous } = stage.cast;
  const { item, url } = await attached();
  const etag = (await anonymous.get(url)).get('ETag')!;
  const status = async () => (await anonymous.get(url).set('If-None-Match', etag)).status;
  const setVisibility = (visibility: string) =>
    ok(moderator.patch(`/api/collections/${stage.collectionId}`, { visibility }));
  await setVisibility('restricted');
  expect(await status()).toBe(404);
  await setVisibility('public');
  await ok(stage.moderate(item, 'archive'));
  expect(await status()).toBe(404);
  await ok(moderator.delete(`/api/items/${item.id}/soft`));
  await moderator.get(url).expect(404);
  await ok(moderator.post(`/api/items/${item.id}/restore`, { targetSet: 'root' }));
  expect(await status()).toBe(304);
});

test("a browser's session cookie fetches a draft's picture, and opens no other route", async () => {
  const item = await stage.draft();
  const { url } = await ok(upload(stage.cast.author, item.id));
  const cookies = (await stage.cast.author.post('/api/session')).get('Set-Cookie')!;
  const browser = new Caller(undefined, { Cookie: cookies.map((cookie) => cookie.split(';')[0]).join('; ') });
  await browser.get(url).expect(200);
  await browser.delete(url).expect(401);
});
