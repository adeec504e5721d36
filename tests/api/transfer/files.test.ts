import type { Attachment } from '../../../src/contracts/attachments';
import type { UploadedItem } from '../../../src/contracts/imports';
import { addCollection, type Cast, newCast, ok, PNG, publishDraft, upload } from '../../support/api';
import { lockedPdf, manuals, pdfBomb, scannedPdf, wordBomb } from '../../support/documents';
import { Imported } from '../../support/imports';

let cast: Cast;
let collection: { id: string; slug: string };
beforeAll(async () => (cast = await newCast()));
beforeEach(async () => (collection = await addCollection(cast.moderator, { visibility: 'public' })));

function send(name: string, bytes: Buffer | string) {
  return cast.author.post(`/api/collections/${collection.id}/files`).attach('file', Buffer.from(bytes), name);
}

function attachmentsOf({ id }: { id: string }): Promise<Attachment[]> {
  return ok(cast.author.get(`/api/items/${id}/attachments`));
}

test.each([
  ['Pump.docx', 'pump', 'The pump'],
  ['valve.pdf', 'valve', 'The valve'],
  ['tank.html', 'tank', 'The tank'],
] as const)(
  '%s becomes a draft, whose picture and original are hidden until it is approved',
  async (name, slug, title) => {
    const bytes = (await manuals(PNG))[name];
    const { status, body } = await send(name, bytes);
    const item = body as UploadedItem;
    expect(status).toBe(201);
    expect(item).toMatchObject({ slug, title, status: 'draft', version: 1, sourcePath: null, warnings: [] });
    expect(item.toc).toMatchObject([{ level: 2, text: 'Care' }]);
    const files = await attachmentsOf(item);
    const original = files.find((file) => file.name === name)!;
    const picture = files.find((file) => file.mediaType === 'image/png')!;
    expect(item.html).toContain(`href="${original.url}"`);
    expect(item.html).toContain(`src="${picture.url}"`);
    const statuses = () => Promise.all(files.map(async ({ url }) => (await cast.anonymous.get(url)).status));
    expect(await statuses()).toEqual([404, 404]);

    await publishDraft(cast.author, cast.moderator, item.id);
    expect(await statuses()).toEqual([200, 200]);
    expect((await cast.anonymous.get(original.url).responseType('blob')).body).toEqual(bytes);
    expect(await ok(cast.moderator.get(`/api/items/${item.id}/audit`))).toContainEqual(
      expect.objectContaining({ operation: 'create', note: `Uploaded as ${name}` }),
    );
  },
);

test('an HTML original is only ever a download, and HTML still cannot be attached by hand', async () => {
  const html = Buffer.from('<p>Text</p><script>alert(1)</script>');
  const item = await ok<UploadedItem>(send('page.html', html));
  const [original] = await attachmentsOf(item);
  expect((await cast.author.get(original!.url)).headers).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': 'attachment; filename="page.html"',
    'content-security-policy': expect.stringContaining('sandbox'),
    'x-content-type-options': 'nosniff',
  });
  expect(item.markdown).not.toContain('alert');
  for (const name of ['a.html', 'a.png', 'a.pdf'])
    expect((await upload(cast.author, item.id, name, html)).status).toBe(415);
});

test('Markdown keeps its front matter, and a taken address gets a number', async () => {
  const text = '---\ntitle: Notes\ntags: [ops]\n---\nSee ![](gone.png)';
  const first = await ok<UploadedItem>(send('Meine Notizen.MD', Buffer.from(`\uFEFF${text}`, 'utf16le')));
  expect(first).toMatchObject({ slug: 'meine-notizen', title: 'Notes', tags: ['ops'], position: null });
  expect(first.warnings).toEqual(['gone.png did not come with the file.']);
  expect(await ok(send('Meine Notizen.md', text))).toMatchObject({ slug: 'meine-notizen-2' });
});

test.each([
  ['scan.pdf', scannedPdf, /is a scan/],
  ['secret.pdf', lockedPdf, /locked with a password/],
])('%s says what it is, in the answer and on its page, and is stored', async (name, make, cause) => {
  const item = await ok<UploadedItem>(send(name, make()));
  expect(item.warnings.join()).toMatch(cause);
  expect(item.markdown).toMatch(cause);
  expect(await attachmentsOf(item)).toMatchObject([{ name, mediaType: 'application/pdf' }]);
});

test('a file that cannot be a page is refused with its cause, and leaves no item', async () => {
  const refusals: [string, Buffer | string, number, RegExp][] = [
    ['dot.png', PNG, 415, /cannot become a page/],
    ['dot.pdf', PNG, 415, /it is no PDF file/],
    ['dot.md', PNG, 415, /binary/],
    ['half.pdf', '%PDF-1.7', 415, /damaged/],
    ['old.doc', 'x', 415, /Save it as \.docx/],
    ['bomb.pdf', pdfBomb(), 413, /unpacks to more than/],
    ['bomb.docx', await wordBomb(), 413, /unpacks to more than/],
    ['long.md', 'word '.repeat(500_000), 413, /limit of 2 MB/],
  ];
  for (const [name, bytes, status, cause] of refusals)
    expect((await send(name, bytes)).body).toMatchObject({ status, detail: expect.stringMatching(cause) });
  expect(await new Imported(cast.moderator, collection.slug).list('moderation.draft')).toEqual([]);
});

test('an import makes pages of documents once, and prunes no upload', async () => {
  const site = new Imported(cast.moderator, collection.slug);
  const uploaded = await ok<UploadedItem>(send('mine.md', '# Mine'));
  const files = await manuals(PNG);
  expect(await site.from(files)).toMatchObject({ created: 3, attachments: 6, skipped: [], brokenLinks: [] });
  expect(await site.from(files, { prune: true })).toMatchObject({ unchanged: 3, attachments: 0, pruned: 0 });
  expect(await site.list('moderation.draft')).toMatchObject([{ id: uploaded.id }]);
});
