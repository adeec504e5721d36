import { mdiChevronRight, mdiFileDocumentOutline, mdiFolderOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Collection, TreeNode } from '../../contracts/collections';
import { languageOf, titleOf, type OpenPage } from '../../contracts/opening';
import { pageOf } from '../core/all-rows';
import { formatDate } from '../core/format';
import { href, libraryHref, place } from '../core/router';
import { useStore } from '../core/store';
import { Icon } from '../ui/icon';
import { Paged, usePaged } from '../ui/pager';
import { Row } from '../ui/row';
import { Empty } from '../ui/states';
import { useTitle } from '../ui/view';
import { arrive } from './arrive';
import { Contents } from './contents';
import { FrontMatter } from './front-matter';
import { Helpful } from './helpful';
import { LanguageSwitch } from './language-switch';
import { Neighbours } from './neighbours';
import { PageActions } from './page-actions';
import { PageLinks } from './page-links';
import { Prose } from './prose';
import { written } from './writing-system';

function Breadcrumbs({ collection, page }: { collection: Collection; page: OpenPage }): VNode {
  const above = page.trail.slice(0, -1);
  const crumbs = [
    { title: 'Library', url: libraryHref() },
    { title: collection.name, url: collection.url },
    ...above,
  ];
  return (
    <nav class="breadcrumbs" aria-label="Breadcrumbs">
      <ol>
        {crumbs.map(({ title, url }, index) => (
          <li key={url}>
            {index > 0 && <Icon path={mdiChevronRight} />}
            <a href={url} dir="auto" lang={index > 1 ? (page.tree.language ?? undefined) : undefined}>
              {title}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}

function Children({ nodes, language }: { nodes: TreeNode[]; language: string }): VNode {
  const list = usePaged(
    (query) => Promise.resolve(pageOf(nodes, query)),
    [nodes],
    (query) => pageOf(nodes, query),
  );
  return (
    <Paged
      from={list}
      empty={
        <Empty
          icon={mdiFileDocumentOutline}
          title="No pages yet"
          text="Pages appear here once they are published."
        />
      }
    >
      {(rows) => (
        <ul class="rows" {...written(language)}>
          {rows.map(({ slug, title, url, hasChildren }) => (
            <Row
              key={slug}
              icon={hasChildren ? mdiFolderOutline : mdiFileDocumentOutline}
              title={title}
              href={url}
            />
          ))}
        </ul>
      )}
    </Paged>
  );
}

interface ArticleProps {
  collection: Collection;
  page: OpenPage;
  /** False while it stays on the screen until the next page has come. */
  current: boolean;
}

export function Article({ collection, page, current }: ArticleProps): VNode {
  const { item, tree, trail, children } = page;
  const title = titleOf(page);
  const article = useRef<HTMLElement>(null);
  const where = useStore(place);
  useTitle(title, collection.name);
  useLayoutEffect(
    () => (current && article.current ? arrive(article.current, where) : undefined),
    [where, current],
  );
  const headings = item?.toc.filter(({ level }, index) => level <= 3 && (level > 1 || index > 0)) ?? [];
  const description = item ? item.description : page.asked === '' && collection.description;
  const writing = written(languageOf(page));
  useLayoutEffect(() => void (document.documentElement.lang = writing.lang), [writing.lang]);
  // Some text of a left-to-right page may still run the other way.
  const dir = writing.dir === 'rtl' ? 'rtl' : 'auto';
  return (
    <>
      <article ref={article} class="article" tabIndex={-1}>
        <div class="article-bar">
          <Breadcrumbs collection={collection} page={page} />
          {tree.language !== null && (
            <LanguageSwitch collection={collection} language={tree.language} item={item} />
          )}
          <PageActions page={page} />
        </div>
        {headings.length > 1 && <Contents folded headings={headings} />}
        <div {...writing}>
          {item?.toc[0]?.level !== 1 && (
            <header class="article-head">
              <h1 dir={dir}>{title}</h1>
              {description && (
                <p class="lead" dir={dir}>
                  {description}
                </p>
              )}
            </header>
          )}
          {item && <Prose html={item.html} />}
        </div>
        {item && children.length > 0 && <h2 class="section-title">In this section</h2>}
        {(!item || children.length > 0) && <Children nodes={children} language={writing.lang} />}
        {item && <FrontMatter values={item.frontMatter} />}
        {item && (
          <footer class="article-foot">
            <div class="chips">
              {item.tags.map((tag) => (
                <a key={tag} class="chip" href={href('/search', { tag })}>
                  {tag}
                </a>
              ))}
            </div>
            <small>Updated {formatDate(item.publishedAt ?? item.updatedAt)}</small>
          </footer>
        )}
        {item?.status === 'published' && <Helpful key={item.id} item={item} />}
        <Neighbours tree={tree} trail={trail} />
        {item && <PageLinks itemId={item.id} />}
      </article>
      {headings.length > 1 && <Contents headings={headings} />}
    </>
  );
}
