import { mdiChevronRight } from '@mdi/js';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { TreeNode } from '../../contracts/collections';
import { useLoad } from '../core/use-load';
import { Button, IconButton } from '../ui/button';
import { Loading } from '../ui/states';
import { childrenOf, type Tree } from './tree';
import { written } from './writing-system';

/** A flat folder can hold thousands of pages; only this many around the current one are drawn. */
const WINDOW = 100;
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
  const {
    data: nodes,
    error,
    reload,
  } = useLoad(() => childrenOf(tree, under), [tree.collection, tree.language, under]);
  const [more, setMore] = useState({ before: 0, after: 0 });
  if (error !== undefined) return <Button onClick={reload}>These pages did not load. Try again</Button>;
  if (!nodes) return <Loading />;
  const middle = nodes.findIndex(({ slug }) => trail.includes(slug));
  const block = Math.floor(Math.max(middle, 0) / WINDOW) * WINDOW;
  const from = Math.max(0, block - WINDOW / 4 - more.before);
  const to = block + WINDOW + WINDOW / 4 + more.after;
  return (
    <ul>
      {from > 0 && (
        <li>
          <Button onClick={() => setMore({ ...more, before: more.before + WINDOW })}>
            Show earlier pages ({from})
          </Button>
        </li>
      )}
      {nodes.slice(from, to).map((node) => (
        <Branch key={node.slug} tree={tree} trail={trail} node={node} />
      ))}
      {to < nodes.length && (
        <li>
          <Button onClick={() => setMore({ ...more, after: more.after + WINDOW })}>
            Show more pages ({nodes.length - to})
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
