import { createWriteStream } from 'node:fs';
import { mkdir, readdir, readFile, realpath, rm, rmdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { errorCode, OperatorError } from '../../../../platform/operator-error';
import { Manifest, MANIFEST_FILE } from '../../../../sources/formats/export/manifest';
import { ancestorsOf, follow, isHidden, parentOf } from '../../../../sources/paths';

/** Where an export's files go. */
export interface Destination {
  write(file: string, content: string | Readable): Promise<void>;
}

export function writeManifest(destination: Destination, manifest: Manifest): Promise<void> {
  return destination.write(MANIFEST_FILE, `${JSON.stringify(manifest, null, 2)}\n`);
}

function filesOf({ pages }: Manifest): string[] {
  return Object.entries(pages).flat(2);
}

async function readManifest(root: string): Promise<Manifest | undefined> {
  try {
    return Manifest.parse(JSON.parse(await readFile(path.join(root, MANIFEST_FILE), 'utf8')));
  } catch {
    return undefined;
  }
}

/** The folder that an export fills: a new or empty one, or an earlier export, whose own files it replaces. */
export class ExportFolder implements Destination {
  private readonly made = new Set<string>(['']);

  private constructor(private readonly root: string) {}

  static async open(folder: string): Promise<ExportFolder> {
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      throw errorCode(error) === 'EEXIST' ? new OperatorError(`${folder} is a file. Name a folder.`) : error;
    });
    const root = await realpath(folder);
    const earlier = await readManifest(root);
    if (!earlier && (await readdir(root)).some((name) => !isHidden(name))) {
      throw new OperatorError(`${root} is not empty, and is no earlier export. Name a new or empty folder.`);
    }
    const opened = new ExportFolder(root);
    for (const file of earlier ? filesOf(earlier) : []) await opened.remove(file);
    // So that an export that is cut short can be repeated.
    await writeManifest(opened, { language: 'en', folders: [], pages: {} });
    return opened;
  }

  async write(file: string, content: string | Readable): Promise<void> {
    const folder = path.join(this.root, parentOf(file));
    for (const ancestor of ancestorsOf(file).filter((name) => !this.made.has(name))) {
      await mkdir(path.join(this.root, ancestor), { recursive: true });
      if (!(await this.holds(ancestor)))
        throw new OperatorError(`${folder} is a link that leads out of the folder.`);
      this.made.add(ancestor);
    }
    // A link in the file's place is replaced, not followed.
    const location = path.join(this.root, file);
    await rm(location, { force: true });
    await (content instanceof Readable
      ? pipeline(content, createWriteStream(location))
      : writeFile(location, content));
  }

  private async holds(folder: string): Promise<boolean> {
    const real = await realpath(path.join(this.root, folder)).catch(() => '');
    return real === this.root || real.startsWith(this.root + path.sep);
  }

  private async remove(listed: string): Promise<void> {
    const file = follow('', listed);
    if (!file || isHidden(file) || !(await this.holds(parentOf(file)))) return;
    await rm(path.join(this.root, file), { force: true });
    for (const folder of ancestorsOf(file).reverse())
      await rmdir(path.join(this.root, folder)).catch(() => undefined);
  }
}
