export interface Directive {
  /** In lower case. */
  name: string;
  /** What follows the name, up to the options or a blank line. It may have several lines. */
  argument: string;
  options: Map<string, string>;
  body: string[];
}

export interface Cell {
  lines: string[];
  columns: number;
  rows: number;
}

export interface Entry {
  term: string;
  lines: string[];
}

/** What a block holds stays as lines, so the parser never recurses and its caller decides how deep to go. */
export type Block =
  | { kind: 'heading'; text: string; style: string }
  | { kind: 'paragraph'; text: string }
  | { kind: 'literal' | 'doctest' | 'quote' | 'verse'; lines: string[] }
  | { kind: 'list'; start?: number; items: string[][] }
  | { kind: 'terms' | 'fields' | 'options'; entries: Entry[] }
  | { kind: 'table'; headRows: number; rows: Cell[][] }
  | { kind: 'rule' | 'comment' }
  /** An anonymous target has no name, and a label no link. */
  | { kind: 'target'; name?: string; link: string }
  | { kind: 'footnote'; label: string; lines: string[] }
  | { kind: 'substitution'; name: string; directive: Directive }
  | { kind: 'directive'; directive: Directive };

/** Reads the blocks that start at a line, and says where they end. */
export type BlockReader = (lines: string[], at: number) => { blocks: Block[]; end: number } | undefined;

export type Inline =
  | { kind: 'text' | 'emphasis' | 'strong' | 'literal' | 'address' | 'target' | 'footnote'; text: string }
  /** `written` has its backslashes. With no name, it is in the default role. */
  | { kind: 'role'; name?: string; text: string; written: string }
  | { kind: 'reference'; text: string; link?: string; isAnonymous: boolean; isPhrase: boolean }
  | { kind: 'substitution'; text: string; reference?: 'named' | 'anonymous' };
