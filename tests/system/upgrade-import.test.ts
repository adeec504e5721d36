import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildRelease, hasRelease } from '../bench/release';
import { ok, signIn } from '../support/api';
import { folderOf } from '../support/folders';
import { ADMIN_EMAIL, Hub } from '../support/hub';

const scratch = mkdtempSync(path.join(tmpdir(), 'upgrade-import-'));
const settings = { TECHDOCS_EMBEDDING_MODEL: 'off', TECHDOCS_DATA: path.join(scratch, 'data') };
const hub = new Hub(settings);
afterAll(async () => {
  await hub.stop();
  rmSync(scratch, { recursive: true });
});

const page = (title: string) => `---\ntitle: ${title}\n---\nText`;

(hasRelease() ? test : test.skip)(
  'a site that the release imported is updated in place, and each of its addresses still leads to its page',
  async () => {
    const site = folderOf(scratch, {
      'astro.config.mjs': `import starlight from '@astrojs/starlight';
        export default { integrations: [starlight({ title: 'Kettle', locales: { root: { lang: 'en' }, fr: {} } })] };`,
      'README.md': '# The repository',
      'src/content/docs/index.md': page('Home'),
      'src/content/docs/guide/boil.md': page('Boil'),
      'src/content/docs/fr/guide/boil.md': page('Bouillir'),
    });
    const words = ['import', site, '--collection', 'kettle', '--visibility', 'public', '--json'];
    const released = await new Hub(settings, buildRelease(scratch)).run(words);
    expect(JSON.parse(released.stdout)).toMatchObject({ created: 4 });

    const admin = await signIn(ADMIN_EMAIL, (await hub.start()).url);
    // As the release named a VitePress site whose title is a template.
    await ok(admin.patch('/api/collections/kettle', { name: 'Kettle${suffix}' }));
    const items = () => ok(admin.get('/api/items?collection=kettle'));
    const before = await items();
    expect(JSON.parse((await hub.run(words)).stdout)).toMatchObject({ created: 0 });
    expect((await ok(admin.get('/api/collections/kettle'))).name).toBe('Kettle');
    const after = await items();
    expect(after.map(({ slug }) => slug)).toEqual(expect.arrayContaining(['guide/boil', 'fr/guide/boil']));
    expect(after).toHaveLength(before.length);
    for (const { id, url } of before) {
      const answer = await fetch(hub.url + url);
      expect([answer.status, new URL(answer.url).pathname]).toEqual([
        200,
        after.find((one) => one.id === id).url,
      ]);
    }
  },
  600_000,
);
