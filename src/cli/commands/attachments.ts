import { OperatorError } from '../../platform/operator-error';
import { checkMove, moveAttachments } from '../../plugins/operations/server';
import { hostApp } from '../host-app';
import { openHub } from '../hub';
import { counted } from '../import-summary';
import { withProgress } from '../progress';

const FAULTS = { missing: 'has no file', damaged: 'does not match its checksum, and stays where it is' };

export async function move({ to }: { to: 'bucket' | 'disk' }): Promise<void> {
  // An app says where the data folder is only once it has loaded.
  if (!hostApp()) checkMove(to);
  await openHub({ serves: false });
  const { moved, unchanged, faults } = await withProgress(
    'Moving',
    (watcher) => moveAttachments(to, watcher),
    'files',
  );
  const place = to === 'bucket' ? 'bucket' : 'data folder';
  console.log(`Moved ${counted(moved, 'attachment')} to the ${place}. Already there: ${unchanged}.`);
  for (const { id, name, fault } of faults) console.error(`${name} (${id}) ${FAULTS[fault]}.`);
  if (faults.length > 0)
    throw new OperatorError(`${counted(faults.length, 'attachment')} could not be moved.`);
}
