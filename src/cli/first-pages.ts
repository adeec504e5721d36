import path from 'node:path';
import { settings } from '../settings';
import { DEFAULT_TENANT, MANUAL_COLLECTION } from '../contracts/addresses';
import { CollectionSlug } from '../contracts/collections';
import { ImportOptions } from '../contracts/imports';
import type { Actor } from '../contracts/roles';
import { APP_ROOT } from '../platform/data-folder';
import { db, sql } from '../platform/db';
import { systemActor } from '../plugins/access/server';
import { slugify } from '../markdown';
import { createCollection, lookUpCollection } from '../plugins/content/server';
import { summarise } from './import-summary';
import { CommandImport } from './importing/command-import';

const MANUAL = {
  slug: MANUAL_COLLECTION,
  name: 'TechDocs Hub manual',
  description: 'How to run and use this hub.',
};

export interface StartFlags {
  watch?: true;
  prune?: true;
}

async function asPublic(
  actor: Actor,
  location: string,
  slug: string,
  flags: StartFlags = {},
): Promise<CommandImport> {
  // A restart must not open a collection that someone has closed since.
  const existing = await lookUpCollection(actor, slug);
  const visibility = existing?.visibility ?? 'public';
  console.log(`Importing ${location} as the ${visibility} collection "${slug}".`);
  const options = ImportOptions.parse({ collection: slug, visibility, prune: flags.prune });
  return new CommandImport(actor, location, options, flags.watch);
}

/** Imports the folder that `techdocs start` was given; or, into a hub with no collection, its manual. */
export async function importFirstPages(
  folder: string | undefined,
  flags: StartFlags,
): Promise<CommandImport | undefined> {
  const actor = await systemActor({ slug: DEFAULT_TENANT }, 'import');
  if (folder !== undefined) {
    const location = path.resolve(folder);
    const slug =
      CollectionSlug.safeParse(
        slugify(path.basename(location).replace(/\.(?:zip|docx|pdf|html?|mdx?|markdown)$/i, '')),
      ).data ?? 'docs';
    const run = await asPublic(actor, location, slug, flags);
    console.log(summarise(await run.begin(), DEFAULT_TENANT));
    return run;
  }
  if (settings.TECHDOCS_IMPORT_MANUAL && !(await db.one(sql`SELECT FROM collections LIMIT 1`))) {
    await createCollection(actor, { ...MANUAL, visibility: 'public' });
    await (await asPublic(actor, path.join(APP_ROOT, 'docs'), MANUAL.slug)).begin();
  }
  return undefined;
}
