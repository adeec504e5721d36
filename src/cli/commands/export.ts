import path from 'node:path';
import { systemActor } from '../../plugins/access/server';
import { exportCollection } from '../../plugins/transfer/server';
import { openHub } from '../hub';
import { counted } from '../import-summary';
import { withProgress } from '../progress';

export async function exportFolder(
  folder: string,
  flags: { collection: string; tenant: string },
): Promise<void> {
  await openHub({ serves: false });
  const actor = await systemActor({ slug: flags.tenant }, 'cli');
  const { pages, attachments, leftOut } = await withProgress('Exporting', (watcher) =>
    exportCollection(actor, flags.collection, folder, watcher),
  );
  console.log(
    `Wrote ${counted(pages, 'page')} and ${counted(attachments, 'attachment')} to ${path.resolve(folder)}.`,
  );
  if (leftOut > 0) console.log(`Left out ${counted(leftOut, 'unpublished or archived item')}.`);
}
