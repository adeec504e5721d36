import type { Actor } from '../../../contracts/roles';
import type { AttachmentPlace, LanguageChoice, Scope } from '../../../contracts/search';
import type { Sql } from '../../../platform/db';

export interface PassageRequest extends LanguageChoice {
  query: string;
  scopes?: Scope[];
  limit: number;
  /** Has the cross-encoder read the best passages, if the hub has it and they are English. */
  rerank?: boolean;
}

/** A piece of one section of a published version, or of an attachment. `text` stands there word for word. */
export interface Passage {
  itemId: string;
  version: number;
  collectionId: string;
  title: string;
  /** Points at the section. */
  url: string;
  anchor: string | null;
  /** The headings above the section and its own, outermost first. */
  headings: string[];
  text: string;
  attachment?: AttachmentPlace;
  score: number;
  similarity: number | null;
  /** How much of the query's words it holds, with its title and headings: 0 to 1. */
  coverage: number;
  /** The cross-encoder's logit, if it read the passage. */
  relevance: number | null;
}

export interface Retrieval {
  /** Best first. Empty when nothing is relevant. */
  passages: Passage[];
  degraded: string | null;
  /** Why the cross-encoder could not be used, when it should have been. */
  unranked?: string | null;
}

export interface DistinctiveTerm {
  /** As the text most often writes it, in lower case. */
  word: string;
  /** How often the text uses it, weighed by how rare it is in the tenant. */
  score: number;
}

export interface ResolvedScopes {
  /** SQL on alias `i` of items. It grants nothing: use it beside the read filter. */
  condition: Sql;
  /** Those that are deleted or hidden from the actor. They add nothing to the condition. */
  missing: Scope[];
}

/** Gives the ids that the actor can use, and a condition on alias `i` for the items under those. */
export type ScopeResolver = (actor: Actor, ids: string[]) => Promise<{ found: string[]; condition: Sql }>;
