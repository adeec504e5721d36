import { BUILTIN_MODEL, type DefaultModel, type Model } from '../../../../contracts/models';
import type { Catalogue, ModelRow } from './catalogue';

export function presentModel({ owner, chosenId, inUse }: Catalogue, row: ModelRow): Model {
  const inherited = row.level !== owner.level;
  return {
    id: row.id,
    name: row.name,
    provider: row.provider,
    host: inherited ? null : row.host,
    model: row.model,
    contextTokens: row.contextTokens,
    hasApiKey: row.sealedKey !== null,
    level: row.level,
    inherited,
    chosen: row.id === chosenId,
    inUse: row.id === inUse?.id,
    createdAt: row.createdAt,
  };
}

export function presentDefault({ chosenId, inUse }: Catalogue): DefaultModel {
  return { id: chosenId, inUse: inUse?.id ?? BUILTIN_MODEL };
}
