import { settings } from '../../../../settings';
import type { ChatModel } from '../generation/language-model';
import { ProviderError } from '../providers/provider-error';
import type { ModelRow } from './catalogue';
import { isHostAllowed } from './hosts';
import { openKey } from './sealed-key';

function apiKeyOf({ id, level, sealedKey }: ModelRow): string | null {
  if (level === 'environment') return settings.TECHDOCS_MODEL_API_KEY ?? null;
  return sealedKey === null ? null : openKey(sealedKey, id);
}

/** What it takes to call a model. The host is checked again, since the operator's list may have shrunk. */
export function connect(row: ModelRow): ChatModel {
  const { provider, host, model } = row;
  if (!isHostAllowed(row.level, host))
    throw new ProviderError('the operator no longer allows its host', false);
  const contextTokens = row.contextTokens ?? settings.TECHDOCS_MODEL_CONTEXT_TOKENS;
  return { provider, host, model, contextTokens, apiKey: apiKeyOf(row) };
}
