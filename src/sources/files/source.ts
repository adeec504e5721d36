import type { ImportReport } from '../../contracts/imports';

export interface SourceFile {
  /** Inside the folder or zip, with forward slashes. */
  path: string;
  /** Where its bytes are on disk. */
  location: string;
  size: number;
  /** When it was last written, renamed or put back, if it lies in a folder. */
  changedAt?: number;
}

export type Skip = ImportReport['skipped'][number];

/** The files of a folder or zip. An import reads these and nothing else. */
export interface Source {
  files: Map<string, SourceFile>;
  /** What could not be listed. */
  skipped: Skip[];
  zipped?: true;
  /** One file by itself, which says nothing of the files that are not there. */
  isSingle?: true;
}

const TOOL_FOLDER =
  /^(?:\.(?:git|hg|svn|venv|tox|cache|next|docusaurus|trash|yarn|idea)|node_modules|site-packages|__MACOSX|__pycache__)$/;

export const TOOL_FOLDER_REASON = "A tool's own folder";

export function isToolFolder(name: string): boolean {
  return TOOL_FOLDER.test(name);
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

export function indexFiles(files: SourceFile[]): Map<string, SourceFile> {
  return new Map(files.toSorted(byPath).map((file) => [file.path, file]));
}
