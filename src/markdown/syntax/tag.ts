/** An HTML tag, a JSX or Vue component's tag, or a Hugo shortcode. */
export interface Tag {
  name: string;
  /** Names in lower case; values as written, entities and all. */
  attributes: Map<string, string>;
  /** The source of each value that is written in braces. */
  expressions?: Map<string, string>;
  shortcode: boolean;
  closing: boolean;
  selfClosing: boolean;
  end: number;
}
