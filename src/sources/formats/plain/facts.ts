export interface PlainFacts {
  /** The ids that its HTML files link to in one another. */
  anchors: Set<string>;
}
