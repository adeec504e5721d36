import type { Skip } from './files/source';

/** Folders that a generator builds, or takes its theme from. */
export function generated(...folders: string[]): Skip[] {
  return folders.map((path) => ({ path, reason: "The site generator's own folder" }));
}

/** `what` is such as "A blog" or "An old version". */
export function apart(path: string, what: string): Skip {
  return {
    path,
    reason: `${what}, which stays out of the manual. To keep it, import this folder into a collection of its own`,
  };
}

/** The one warning for a navigation that only a build can make. */
export const NAVIGATION_UNREAD =
  'The navigation cannot be read without running the settings, so the tree follows the folders.';

export function settingsAbsent(format: string): string {
  return `These look like the pages of a ${format} site, without its settings. To get its name, navigation and pictures, import the folder that holds both.`;
}
