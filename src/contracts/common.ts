import { z } from 'zod';
import { LIMITS } from './limits';

export const Id = z.string().min(1).max(200);
export const Time = z.iso.datetime();
export const Name = z.string().trim().min(1).max(LIMITS.nameLength);
export const Note = z.string().max(LIMITS.noteLength);
const INT4_MAX = 2 ** 31 - 1;
export const VersionNumber = z.int().min(1).max(INT4_MAX);

/** A boolean in JSON or in a query string. */
export const Flag = z.union([z.boolean(), z.stringbool()]);

/** A whole number in JSON or in a query string. */
export function count(min: number, max: number): z.ZodCoercedNumber<number | string> {
  return z.coerce.number<number | string>().int().min(min).max(max);
}

export const PageQuery = z.object({
  page: count(1, 1_000_000).default(1),
  size: count(1, LIMITS.maxPageSize).optional(),
  pageSize: count(1, LIMITS.maxPageSize).optional().describe('Another name for size'),
  sort: z.string().max(200).optional().describe('Fields parted by commas; a leading - sorts downwards'),
});
export type PageQuery = z.output<typeof PageQuery>;

export const Filter = z
  .string()
  .max(LIMITS.filterLength)
  .describe('Terms that must all hold, such as status:draft tag:ops updated<2026-01-01');

export const ListQuery = PageQuery.extend({ filter: Filter.optional() });
export type ListQuery = z.output<typeof ListQuery>;

export const StrictQuery = z.object({
  strict: Flag.default(false).describe('Answer 409 instead of 204 when nothing would change'),
});

export const BulkTargets = z.object({
  ids: z.array(Id).min(1).max(LIMITS.bulkItems).optional(),
  filter: Filter.trim().min(1).optional(),
});
export type BulkTargets = z.output<typeof BulkTargets>;

export const BulkResults = z
  .object({
    results: z.array(z.object({ id: Id, status: z.int(), code: z.string(), detail: z.string().optional() })),
  })
  .meta({ id: 'BulkResults' });
export type BulkResults = z.output<typeof BulkResults>;

export const ProblemDetails = z
  .looseObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    code: z.string(),
    traceId: z.string(),
    errors: z.record(z.string(), z.array(z.string())).optional(),
  })
  .meta({ id: 'Problem' });
export type ProblemDetails = z.output<typeof ProblemDetails>;
