import { z } from 'zod';

/** What an export cannot say in Markdown files. */
export const MANIFEST_FILE = '.techdocs.json';

export const Manifest = z.object({
  /** By slug. */
  folders: z.record(z.string(), z.object({ title: z.string().nullable(), position: z.number().nullable() })),
  /** By the path of a page: the attachments that its text does not link to. */
  attachments: z.record(z.string(), z.array(z.string())),
});
export type Manifest = z.output<typeof Manifest>;
