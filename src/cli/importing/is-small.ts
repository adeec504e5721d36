import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';

const SMALL = { files: 1000, fileBytes: 5 * 2 ** 20 };
const UNREAD = /^(?:\.|node_modules$)/;

/** Whether a running hub can import it in passing. A large import gets a process and a core of its own. */
export function isSmall(location: string): boolean {
  const found = statSync(location);
  if (!found.isDirectory()) return found.size <= SMALL.fileBytes;
  const folders = [location];
  let files = 0;
  try {
    for (const folder of folders) {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (UNREAD.test(entry.name)) continue;
        // A zip may hold any number of pages.
        if (++files > SMALL.files || /\.zip$/i.test(entry.name)) return false;
        if (entry.isDirectory()) folders.push(path.join(folder, entry.name));
      }
    }
  } catch {
    // The import itself says which folder cannot be read.
    return false;
  }
  return true;
}
