import { settings } from '../../../settings';
import type { Finding } from '../../../platform/plugin';
import { catalogueOf } from './registry/catalogue';
import { checkModel } from './registry/check';
import { SYSTEM } from './registry/owner';

const SUBJECT = 'language model';

/** Tries the installation's models. Tenants and members check their own through the API. */
export async function examineModels(): Promise<Finding[]> {
  const { models } = await catalogueOf(SYSTEM);
  const findings: Finding[] = [];
  for (const model of models) {
    const { ok, message } = await checkModel(model, true);
    const subject = `${SUBJECT} (${model.provider} at ${new URL(model.host).origin})`;
    findings.push({ level: ok ? 'ok' : 'fail', subject, message });
  }
  if (findings.length > 0) return findings;
  if (settings.OLLAMA_HOST ?? settings.TECHDOCS_OPENAI_URL) {
    const message = 'a server is set but TECHDOCS_CHAT_MODEL is not, so answers and assists are built in';
    return [{ level: 'warn', subject: SUBJECT, message }];
  }
  return [{ level: 'ok', subject: SUBJECT, message: 'none is set, so answers and assists are built in' }];
}
