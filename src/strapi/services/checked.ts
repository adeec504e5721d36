import type { z } from 'zod';
import type { Actor } from '../../contracts/roles';
import type { BodyOf, Route } from '../../contracts/route';
import { demandDiskSpace } from '../../platform/disk';
import { parseJson } from '../../platform/http/input';
import { addsData } from '../../platform/http/mount';
import { validate } from '../../platform/problem';
import { demand } from '../../plugins/access/server';

export function read<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  return validate(schema, parseJson(JSON.stringify(input ?? {})), 'input');
}

/** Holds a service's call to its route's capability and schema, and gives the body. */
export function checked<R extends Route>(route: R, actor: Actor, body?: unknown): BodyOf<R> {
  demand(actor, route.capability);
  if (addsData(route)) demandDiskSpace();
  return (route.body && read(route.body, body)) as BodyOf<R>;
}
