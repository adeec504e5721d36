import { z } from 'zod';
import { Language } from '../../../contracts/items';

/** Marks a folder as an export, and says what Markdown files cannot. */
export const MANIFEST_FILE = '.techdocs.json';

export const Manifest = z.object({
  language: Language,
  folders: z.array(
    z.object({
      slug: z.string(),
      title: z.string().nullable(),
      position: z.number().nullable(),
      /** The place that holds it, where that is not its folder. Empty for the top. */
      parent: z.string().nullish(),
    }),
  ),
  /** The path of each page, with the paths of its attachments. */
  pages: z.record(z.string(), z.array(z.string())),
});
export type Manifest = z.output<typeof Manifest>;
