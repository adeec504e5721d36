import { OLLAMA_DEFAULT_HOST } from '../../../../settings';
import { settings } from '../../../../settings';
import { BUILTIN_MODEL, MODEL_LEVELS, type ModelLevel } from '../../../../contracts/models';
import { db, sql } from '../../../../platform/db';
import { notFound } from '../../../../platform/problem';
import type { Connection } from '../providers/provider';
import { LEVEL, ownedOrInheritedBy, type Owner } from './owner';

export interface ModelRow extends Omit<Connection, 'apiKey'> {
  id: string;
  level: ModelLevel;
  name: string;
  contextTokens: number | null;
  sealedKey: string | null;
  createdAt: string | null;
}

/** The models that one owner has or inherits. */
export interface Catalogue {
  owner: Owner;
  /** The farthest level first, and within a level the oldest. */
  models: ModelRow[];
  /** What the owner picked, if anything. */
  chosenId: string | null;
  /** Null for the built-in provider. */
  inUse: ModelRow | null;
}

function environmentModels(): ModelRow[] {
  const { TECHDOCS_CHAT_MODEL: model, TECHDOCS_OPENAI_URL: openAiUrl, OLLAMA_HOST: ollamaHost } = settings;
  if (model === undefined || model === BUILTIN_MODEL) return [];
  return [
    {
      id: 'environment',
      level: 'environment',
      name: model,
      provider: openAiUrl ? 'openai' : 'ollama',
      host: openAiUrl ?? ollamaHost ?? OLLAMA_DEFAULT_HOST,
      model,
      contextTokens: null,
      sealedKey: null,
      createdAt: null,
    },
  ];
}

function modelInUse(models: ModelRow[], choices: Map<ModelLevel, string>): ModelRow | null {
  for (const level of MODEL_LEVELS.toReversed()) {
    const choice = choices.get(level);
    if (choice === BUILTIN_MODEL) return null;
    const model = models.find(({ id }) => id === choice) ?? models.find((one) => one.level === level);
    if (model) return model;
  }
  return null;
}

export async function catalogueOf(owner: Owner): Promise<Catalogue> {
  const stored = await db.rows<ModelRow>(sql`
    SELECT id, ${LEVEL} AS level, name, provider, host, model, context_tokens, sealed_key, created_at
    FROM models WHERE ${ownedOrInheritedBy(owner)}
    ORDER BY tenant_id NULLS FIRST, member_id NULLS FIRST, created_at, id`);
  const picked = await db.rows<{ level: ModelLevel; modelId: string }>(
    sql`SELECT ${LEVEL} AS level, model_id FROM model_choices WHERE ${ownedOrInheritedBy(owner)}`,
  );
  const models = [...environmentModels(), ...stored];
  const choices = new Map(picked.map(({ level, modelId }) => [level, modelId]));
  return { owner, models, chosenId: choices.get(owner.level) ?? null, inUse: modelInUse(models, choices) };
}

export function findModel({ models }: Catalogue, id: string): ModelRow {
  const model = models.find((one) => one.id === id);
  if (!model) throw notFound('model');
  return model;
}
