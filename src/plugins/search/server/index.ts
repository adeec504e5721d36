import type { Actor } from '../../../contracts/roles';
import type { RelatedItem, Scope, SearchRequest, SearchResult, Suggestion } from '../../../contracts/search';
import type { Sql } from '../../../platform/db';
import type { DistinctiveTerm, PassageRequest, ResolvedScopes, Retrieval, ScopeResolver } from './types';

export type * from './types';

/** Fill in the defaults with `SearchRequest.parse`. */
export declare function search(actor: Actor, request: SearchRequest): Promise<SearchResult>;
/** Throws a 404 `scope_missing`, as `scopeCondition` does. */
export declare function retrievePassages(actor: Actor, request: PassageRequest): Promise<Retrieval>;
export declare function relatedItems(actor: Actor, itemId: string, limit: number): Promise<RelatedItem[]>;
/** For plain text, most distinctive first. */
export declare function distinctiveTerms(
  actor: Actor,
  page: { title: string; text: string; language: string },
  limit: number,
): Promise<DistinctiveTerm[]>;
/** Published titles with words that begin as typed. */
export declare function findTitles(actor: Actor, text: string, limit: number): Promise<Suggestion[]>;
export declare function resolveScopes(actor: Actor, scopes: Scope[]): Promise<ResolvedScopes>;
/** Throws a 404 `scope_missing` that lists `missingScopes`. No scopes give `true`. */
export declare function scopeCondition(actor: Actor, scopes: Scope[]): Promise<Sql>;
/** The shelves plugin calls this in `register`, with the kind `shelf`. */
export declare function defineScope(kind: Scope['kind'], resolver: ScopeResolver): void;
/** Called after each search through the API. */
export declare function onSearched(
  listener: (actor: Actor, request: SearchRequest, result: SearchResult) => Promise<void> | void,
): void;
