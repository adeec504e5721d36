import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { ConvertedPage, Destination, FailedPage, Order } from '../convert/conversion';
import { convertPage } from '../convert/convert-page';
import { Targets } from '../convert/targets';
import { makePlan } from '../plan/make-plan';
import type { KnownItem, Overview, Plan } from '../plan/plan';
import { failureOf } from '../../../../sources/files/read-text';
import type { Source } from '../../../../sources/files/source';

export { convertFile } from '../uploading/convert-file';

// A plan is too large to send with every batch, so it reaches the other threads through a file.
let opened: { planFile: string; plan: Plan; targets: Targets } | undefined;

export function plan(task: {
  source: Source;
  known: KnownItem[];
  encoding?: string;
  planFile: string;
}): Overview {
  const made = makePlan(task.source, task.known, task.encoding);
  writeFileSync(task.planFile, serialize(made.plan));
  return made.overview;
}

export async function convert(task: {
  orders: Order[];
  destination: Destination;
  planFile: string;
}): Promise<(ConvertedPage | FailedPage)[]> {
  const { orders, destination, planFile } = task;
  if (opened?.planFile !== planFile) {
    const stored = deserialize(readFileSync(planFile)) as Plan;
    opened = { planFile, plan: stored, targets: new Targets(stored) };
  }
  const workshop = { ...opened, destination, scratch: dirname(planFile) };
  const results: (ConvertedPage | FailedPage)[] = [];
  for (const order of orders) {
    results.push(
      await convertPage(order, workshop).catch((error: unknown) => ({
        page: order.page,
        failure: failureOf(error),
      })),
    );
  }
  return results;
}
