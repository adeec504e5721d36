import { mdiArrowLeft, mdiPrinterOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { drawWaiting } from '../../prose/diagrams';
import { counted, formatDate } from '../core/format';
import { site } from '../core/opening';
import { place } from '../core/router';
import { useStore } from '../core/store';
import { useLoad } from '../core/use-load';
import { contentOf, enliven } from '../docs/prose';
import { written } from '../docs/writing-system';
import type { ViewProps } from '../shell/view';
import { Button, LinkButton } from '../ui/button';
import { Logo } from '../ui/logo';
import { Loaded, NotFound } from '../ui/states';
import { useTitle } from '../ui/view';
import { anchorOf, bindIn, chapterNumbers } from './bind';
import { loadBook, type Book, type Chapter } from './load-book';

interface PartProps extends Chapter {
  number: number;
  numbers: Map<string, number>;
}

function Part({ node, item, number, numbers }: PartProps): VNode {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!root.current || !item) return;
    const content = contentOf(item.html);
    bindIn(content, number, numbers);
    root.current.replaceChildren(content);
    enliven(root.current);
  }, []);
  return (
    <section
      id={anchorOf(number)}
      class={item ? 'book-page' : 'book-section'}
      {...(item && written(item.language))}
    >
      {item?.toc[0]?.level !== 1 && (
        <header class="article-head">
          <h1 dir="auto">{item?.title ?? node.title}</h1>
        </header>
      )}
      {item && <div ref={root} class="prose" />}
    </section>
  );
}

function Cover({ book: { title, collection, url, language, chapters } }: { book: Book }): VNode {
  return (
    <header class="book-cover">
      <p class="brand">
        <Logo size={30} />
        <span dir="auto">
          {[...new Set([site.value.name, collection.name])].filter((name) => name !== title).join(' · ')}
        </span>
      </p>
      <h1 dir="auto">{title}</h1>
      <small>
        {location.origin + url} · {formatDate(new Date().toISOString())}
      </small>
      <nav aria-label="Contents" {...written(language)}>
        <ol>
          {chapters.map(({ node, depth }, number) => (
            <li key={node.slug} data-depth={Math.min(depth, 3)}>
              <a href={`#${encodeURIComponent(anchorOf(number))}`}>{node.title}</a>
            </li>
          ))}
        </ol>
      </nav>
    </header>
  );
}

function Bound({ book }: { book: Book }): VNode {
  const { hash } = useStore(place);
  const [isReady, setReady] = useState(false);
  const numbers = useMemo(() => chapterNumbers(book), []);
  useTitle(book.title, book.collection.name);
  useEffect(() => void drawWaiting().then(() => setReady(true)), []);
  useLayoutEffect(() => document.getElementById(hash)?.scrollIntoView(), [hash]);
  return (
    <article class="article book" aria-busy={!isReady}>
      <div class="article-bar">
        <LinkButton icon={mdiArrowLeft} href={book.url}>
          Back
        </LinkButton>
        <Button
          look="filled"
          icon={mdiPrinterOutline}
          busy={!isReady}
          onClick={() => void drawWaiting().then(() => print())}
        >
          Print {counted(book.chapters.filter(({ item }) => item).length, 'page')}
        </Button>
      </div>
      <Cover book={book} />
      {book.chapters.map((chapter, number) => (
        <Part key={chapter.node.slug} {...chapter} number={number} numbers={numbers} />
      ))}
    </article>
  );
}

function BookView({ name, slug, language }: { name: string; slug: string; language?: string }): VNode {
  const load = useLoad((signal) => loadBook({ name, slug, language, signal }), []);
  return (
    <div class="reading">
      <Loaded from={load}>{(book) => <Bound book={book} />}</Loaded>
    </div>
  );
}

/** A section, or a collection, as one document. */
export function PrintView({ rest: [name, ...path] }: ViewProps): VNode {
  const language = useStore(place).query.get('language') ?? undefined;
  if (name === undefined) return <NotFound />;
  return (
    <BookView
      key={[name, language, ...path].join('/')}
      name={name}
      slug={path.join('/')}
      language={language}
    />
  );
}
