import { MANUAL_COLLECTION } from '../../../../contracts/addresses';
import type { ItemSet } from '../../../../contracts/items';
import { useRows } from '../../../../panel/api/queries';
import { useCollections } from '../../../../panel/items/collections';
import { NEW_PAGE, PATHS, pathTo } from '../../../../panel/paths';
import { useCan } from '../../../../panel/permissions';

export interface NextStep {
  title: string;
  text: string;
  isDone: boolean;
  /** Without one, the step is somebody else's. */
  action?: { label: string; to: string };
}

function useOwn(set: ItemSet): number | undefined {
  return useRows('GET /api/items', { query: { set, size: 1, filter: 'author:me' } }).data?.total;
}

/** What a member of this role does first, each judged done by what the hub holds. Undefined while that is read. */
export function useNextSteps(): NextStep[] | undefined {
  const can = useCan();
  const [moderates, administers] = [can('Collections.Manage'), can('Tenant.Admin')];
  const collections = useCollections().data;
  const [drafts, submitted, published] = [
    useOwn('moderation.draft'),
    useOwn('moderation.submitted'),
    useOwn('root'),
  ];
  const moves = useRows(
    'GET /api/audit',
    moderates ? { query: { size: 1, filter: 'operation:move' } } : null,
  ).data;
  const members = useRows('GET /api/admin/members', administers ? { query: { size: 1 } } : null).data;
  if (drafts === undefined || submitted === undefined || published === undefined) return undefined;
  if (!collections || (moderates && !moves) || (administers && !members)) return undefined;

  const own = collections.filter(({ slug }) => slug !== MANUAL_COLLECTION);
  const [largest] = [...own].sort((a, b) => b.itemCount - a.itemCount);
  const inLargest = largest ? `?collection=${largest.id}` : '';
  const steps: (NextStep | false)[] = [
    moderates && {
      title: 'Bring in your docs',
      text: 'Import a zip of a docs site, a wiki or a folder of Markdown. Or start with an empty collection, under Collections.',
      isDone: own.length > 0,
      action: { label: 'Import docs', to: PATHS.imports },
    },
    !moderates &&
      collections.length === 0 && {
        title: 'Get a collection to write in',
        text: 'None is open to you yet. Ask a moderator to add one, or to add you to one.',
        isDone: false,
      },
    {
      title: 'Write a page',
      text: 'Markdown with a live preview. Readers see nothing of it until it is approved.',
      isDone: drafts + submitted + published > 0,
      action: { label: 'Start writing', to: pathTo('editor', NEW_PAGE) + inLargest },
    },
    {
      title: moderates ? 'Publish it' : 'Send it for review',
      text: moderates
        ? 'Submit your draft, then approve it under Review. Every page takes that way.'
        : 'Submit your draft. A moderator publishes it, or returns it with a reason.',
      isDone: published + (moderates ? 0 : submitted) > 0,
      action:
        moderates && submitted > 0
          ? { label: 'Open the review queue', to: PATHS.queue }
          : { label: 'Open your drafts', to: `${PATHS.pages}?set=moderation.draft&mine=true` },
    },
    moderates && {
      title: 'Arrange the navigation',
      text: 'Drag pages into order, and gather them in sections.',
      isDone: Boolean(moves?.total),
      action: { label: 'Open the tree', to: PATHS.tree + inLargest },
    },
    administers && {
      title: 'Add your team',
      text: 'Readers read, authors write, and moderators publish.',
      isDone: (members?.total ?? 0) > 1,
      action: { label: 'Add people', to: PATHS.members },
    },
  ];
  return steps.filter((step) => step !== false);
}
