export interface PageText {
  /** Counted from 1. Null for a file that has no pages. */
  page: number | null;
  text: string;
}
