import type { Actor } from '../../../../contracts/roles';
import { dropFolders, saveFolders, type FolderRow } from '../tree/folders';
import { folderOf } from '../tree/order';
import { rowFor, type Spot } from './layout';
import { changesParent, type MovePlan } from './plan-move';

/** Takes the branch's labels, sections and order along. `position` is the root's. */
export async function moveRows(actor: Actor, plan: MovePlan, position: number | null): Promise<void> {
  const { from, to, root, renamed } = plan;
  const slugOf = (spot: Spot | undefined): string => (spot ? (renamed.get(spot) ?? spot.slug) : '');
  const rows: FolderRow[] = [];
  const arriving: string[] = [];
  for (const spot of from.branchOf(root)) {
    const slug = slugOf(spot);
    const holder = spot === root ? plan.parent : slugOf(from.at(spot.parent));
    const parent = holder === folderOf(slug) ? null : holder;
    const met = to.at(slug);
    const merges = met !== undefined && met !== spot && !renamed.has(met);
    if (!merges && renamed.has(spot)) arriving.push(slug);
    const row = { ...rowFor(merges ? met : spot), slug, parent };
    if (spot === root) rows.push({ ...row, position });
    else if (!merges && (spot.row ?? parent !== null) && (renamed.has(spot) || holder !== spot.parent))
      rows.push(row);
  }

  // A section that loses its last page stays, until it is removed.
  const left = changesParent(plan) ? from.at(root.parent) : undefined;
  if (left?.row && !left.page && from.childrenOf(left.slug).length === 1 && !arriving.includes(left.slug))
    await saveFolders(actor, from.collection.id, [rowFor(left)]);
  await dropFolders(
    from.collection.id,
    [...renamed.keys()].map(({ slug }) => slug),
  );
  // What lies at their new addresses is left over from pages that are gone.
  await dropFolders(to.collection.id, arriving);
  await saveFolders(actor, to.collection.id, rows);
}
