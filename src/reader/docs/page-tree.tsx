import { mdiChevronRight } from '@mdi/js';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { TreeNode } from '../../contracts/collections';
import type { Tree } from '../../contracts/opening';
import { served } from '../core/opening';
import { useLoad } from '../core/use-load';
import { Button, IconButton } from '../ui/button';
import { Loading } from '../ui/states';
import { childrenOf } from './source';
import { stretchOf, WINDOW } from './tree';
import { written } from './writing-system';

/** The collection's name stays over the top of the tree. */
const HEAD_HEIGHT = 80;

interface TreeProps {
  tree: Tree;
  /** The slugs from the top down to what is being read. */
  trail: string[];
}

function reveal(link: HTMLElement): void {
  const pane = link.closest('.tree-pane, dialog');
  if (!pane) return;
  const offset = link.getBoundingClientRect().top - pane.getBoundingClientRect().top;
  if (offset < HEAD_HEIGHT || offset > pane.clientHeight - 60)
    pane.scrollTop += offset - pane.clientHeight / 3;
}

function Branch({ tree, trail, node }: TreeProps & { node: TreeNode }): VNode {
  const onTrail = trail.includes(node.slug);
  const isCurrent = trail.at(-1) === node.slug;
  const [open, setOpen] = useState(onTrail);
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    if (onTrail) setOpen(true);
    if (isCurrent && link.current) reveal(link.current);
  }, [onTrail, isCurrent]);
  return (
    <li>
      <div class="branch">
        <a ref={link} href={node.url} dir="auto" aria-current={isCurrent ? 'page' : undefined}>
          {node.title}
        </a>
        {node.hasChildren && (
          <IconButton
            icon={mdiChevronRight}
            label={`Pages in ${node.title}`}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          />
        )}
      </div>
      {open && node.hasChildren && <Level tree={tree} trail={trail} under={node.slug} />}
    </li>
  );
}

function Level({ tree, trail, under }: TreeProps & { under: string }): VNode {
  const [first] = useState(served?.docs?.levels.find((level) => level.under === under));
  const initial = first && first.earlier + first.later === 0 ? first.nodes : undefined;
  const { data, error, reload } = useLoad(
    () => childrenOf(tree, under),
    [tree.collection, tree.language, under],
    { initial },
  );
  const [more, setMore] = useState({ before: 0, after: 0 });
  // What came with the first HTML stays, until more of it is wanted.
  if (error !== undefined && (!first || more.before + more.after > 0))
    return <Button onClick={reload}>These pages did not load. Try again</Button>;
  const stretch = data ? stretchOf(data, trail, more) : first;
  if (!stretch) return <Loading />;
  const { nodes, earlier, later } = stretch;
  return (
    <ul>
      {earlier > 0 && (
        <li>
          <Button onClick={() => setMore({ ...more, before: more.before + WINDOW })}>
            Show earlier pages ({earlier})
          </Button>
        </li>
      )}
      {nodes.map((node) => (
        <Branch key={node.slug} tree={tree} trail={trail} node={node} />
      ))}
      {later > 0 && (
        <li>
          <Button onClick={() => setMore({ ...more, after: more.after + WINDOW })}>
            Show more pages ({later})
          </Button>
        </li>
      )}
    </ul>
  );
}

export function PageTree({ tree, trail }: TreeProps): VNode {
  return (
    <nav class="tree" aria-label="Pages" {...written(tree.language ?? tree.collection.language)}>
      <Level key={tree.language} tree={tree} trail={trail} under="" />
    </nav>
  );
}
