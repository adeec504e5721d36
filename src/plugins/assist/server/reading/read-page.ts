import { unescape } from 'node:querystring';
import type { OutlineEntry, QualityFinding, Readability } from '../../../../contracts/assist';
import { LIMITS } from '../../../../contracts/limits';
import {
  headingId,
  MarkdownLimitError,
  parsePage,
  renderMarkdown,
  resolveLink,
  type PageBase,
} from '../../../../markdown';
import { readabilityOf } from '../text/readability';
import { sentencesOf } from '../text/sentences';
import { breaksIn, structureOf, type Reference } from './blocks';
import { checkPage } from './checks';
import { outlineOf } from './outline';
import { summaryOf } from './summary';
import { titleHeading, titleOf } from './title';

export interface PageText {
  markdown: string;
  title: string;
  /** Without it, relative links cannot be judged. */
  base?: PageBase;
}

/** A link or an image, with the address that the reader would follow. */
export type Link = Omit<Reference, 'lacksAlt'> & { address: string };

/** All that the built-in assists learn from a page's own text. */
export interface Reading {
  /** The title that the page has now, if any. */
  givenTitle: string;
  /** The start of its text, without markup or code blocks. */
  text: string;
  title: string;
  summary: string;
  outline: OutlineEntry[];
  readability: Readability;
  findings: QualityFinding[];
  /** Those that lead out of the page but stay in the hub. */
  links: Link[];
  /** Links to a place in the page that it does not have. */
  lostAnchors: Link[];
}

const TEXT_CHARACTERS = 50_000;
const REMOTE = /^\s*(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;

function lostAmong(anchors: Link[], body: string, base: PageBase | undefined): Link[] {
  if (anchors.length === 0) return [];
  const ids = new Set(Array.from(renderMarkdown(body, base).html.matchAll(/ id="([^"]*)"/g), ([, id]) => id));
  return anchors.filter(({ address }) => {
    const fragment = unescape(address.slice(1));
    return fragment && fragment !== 'top' && !ids.has(fragment) && !ids.has(headingId(fragment));
  });
}

function read({ markdown, title, base }: PageText): Reading {
  const file = markdown.replace(/\r\n?/g, '\n');
  const { body, title: frontTitle } = parsePage(file);
  const structure = structureOf(body, 1 + breaksIn(file) - breaksIn(body), base);
  const { blocks, references } = structure;
  const paragraphs = blocks.filter(({ kind }) => kind === 'paragraph');
  const readability = readabilityOf(
    paragraphs.flatMap(({ text }) => sentencesOf(text).map((one) => one.text)),
  );
  const givenTitle = title || frontTitle || titleHeading(blocks)?.text || '';
  const summary = summaryOf(givenTitle, blocks);
  const links = references
    .filter(({ target }) => target !== '' && !REMOTE.test(target))
    .map(({ line, target, isImage }) => ({
      line,
      target,
      isImage,
      address: base && !isImage ? resolveLink(target, base) : target,
    }));
  const isAnchor = ({ address }: Link): boolean => address.startsWith('#');
  const prose = blocks.filter(({ kind }) => kind === 'heading' || kind === 'paragraph' || kind === 'cell');
  return {
    givenTitle,
    text: prose
      .map(({ text }) => text)
      .join('\n\n')
      .slice(0, TEXT_CHARACTERS),
    title: frontTitle || titleOf(blocks, summary) || givenTitle,
    summary,
    outline: outlineOf(blocks),
    readability,
    findings: checkPage(file, structure, readability),
    links: links
      .filter((link) => !isAnchor(link) && (base ?? link.address.startsWith('/')))
      .slice(0, LIMITS.checkedLinks),
    lostAnchors: lostAmong(links.filter(isAnchor), body, base),
  };
}

/** Pure, so that it can run in a thread. A page past the renderer's limits gives the reason instead. */
export function readPage(page: PageText): Reading | { refusal: string } {
  try {
    return read(page);
  } catch (error) {
    if (error instanceof MarkdownLimitError) return { refusal: error.message };
    throw error;
  }
}
