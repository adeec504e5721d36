import { type Box, openBox } from './boxes';
import { escapeHtml } from './escape';

/** What stands for a component's opening tag, and for its closing one. */
export type Rendering = [open: string, close?: string];

/** The first of the named arguments that has a value. */
export type Argument = (...names: string[]) => string;

/** Where a component stands, and what the page can do for it. */
export interface Use {
  /** Whether its tag is on a line that holds only tags. */
  isBlock: boolean;
  /** Whether an argument is there and not false. */
  has(name: string): boolean;
  /** The HTML of a title or caption, which may hold inline Markdown. */
  inline(text: string): string;
  /** An `id` attribute from its own `id` or else from these words, unless a heading has that. */
  anchor(words: string): string;
  /** An argument of the component around it, where that is a list or an object. */
  outer(name: string): unknown;
  code(text: string, info: string): string;
}

export type Component = (argument: Argument, paired: boolean, use: Use) => Rendering;

/** By name in lower case without dashes; names that mean the same are parted by spaces. */
export type Components = Record<string, Component>;

export function boxed(box: Box, title = ''): Rendering {
  return [openBox(box, title), box.close];
}

export function link(href: string, text: string): string {
  return `<a href="${escapeHtml(href)}">${escapeHtml(text)}</a>`;
}

/** Nothing, if it would be empty. */
export function paragraph(html: string, className = '', attributes = ''): string {
  return html && `<p${className && ` class="${className}"`}${attributes}>${html}</p>`;
}

export function division(className: string, start = ''): Rendering {
  return [`<div class="${className}">${start}`, '</div>'];
}
