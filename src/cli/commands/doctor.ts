import { errorMessage, OperatorError } from '../../platform/operator-error';
import { plugins, type Finding, type HubPlugin } from '../../platform/plugin';
import { openHub } from '../hub';

async function examine(plugin: HubPlugin): Promise<Finding[]> {
  try {
    return (await plugin.doctor?.()) ?? [];
  } catch (error) {
    return [{ level: 'fail', subject: plugin.name, message: errorMessage(error) }];
  }
}

export async function doctor(): Promise<void> {
  await openHub({ serves: false });
  let failures = 0;
  for (const plugin of plugins()) {
    for (const { level, subject, message } of await examine(plugin)) {
      console.log(`${level.padEnd(5)} ${subject}: ${message}`);
      if (level === 'fail') failures += 1;
    }
  }
  if (failures > 0) throw new OperatorError(`${failures} of the checks failed.`);
}
