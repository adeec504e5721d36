import type { HtmlElement } from './dom';

/** Holds the number of the caller's rule that writes an element. */
export const RULE = 'data-hub-rule';

export interface HtmlRule {
  /** Matched before anything in the page is tidied. Of several rules for one element, the first counts. */
  selector: string;
  /** `content` is the Markdown of what the element holds. A block has a blank line at each end: see `block`. */
  write(content: string, element: HtmlElement): string;
}

export interface HtmlOptions {
  rules?: HtmlRule[];
  /** Another address for a picture, such as a file's for a `data:` address. Undefined leaves only its description. */
  image?(source: string, element: HtmlElement): string | undefined;
  /** Another address for a link. Undefined leaves only its text. */
  link?(target: string, element: HtmlElement): string | undefined;
  /** Whether another page may link to this id. Those that the page itself links to always stay. */
  keepsAnchor?(id: string, element: HtmlElement): boolean;
}
