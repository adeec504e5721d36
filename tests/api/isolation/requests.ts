/** Turns a route's declaration into requests that name a stranger's things wherever an id can stand. */
import { z } from 'zod';
import type { Route } from '../../../src/contracts/route';
import { PASSWORD, UNUSED_MODEL_HOST } from '../../support/hub';
import type { Ids, Thing } from './furnish';

type Fields = Record<string, unknown>;
type Schema = z.core.JSONSchema.JSONSchema;

export interface Request {
  path: string;
  query: Fields;
  body?: Fields;
}

export interface Probe {
  /** Where the stranger's id stands. */
  place: 'path' | 'field';
  request(stranger: Ids): Request;
}

/** What a path's parameter names, by the segment before it. */
const PATH_THINGS: Record<string, Thing[]> = {
  collections: ['collection'],
  items: ['item', 'draft', 'deleted'],
  attachments: ['attachment'],
  templates: ['template'],
  imports: ['import'],
  members: ['member'],
  groups: ['group'],
  'api-key': ['key'],
  'api-keys': ['key'],
  models: ['tenantModel', 'ownModel'],
  chats: ['chat'],
  shelves: ['shelf', 'collection'],
  'tabular-reviews': ['review'],
  workflows: ['workflow'],
  runs: ['run'],
  notes: ['note'],
  'search-history': ['pastSearch'],
};
const NOT_IDS: Record<string, string> = { n: '1', version: '1', kind: 'tags', picture: 'logo' };

const scopesOf = (ids: Ids): object[] => [
  ...(['shelf', 'collection', 'item'] as const).map((kind) => ({ kind, id: ids[kind] })),
  { kind: 'shelf', id: ids.collection },
];

/** The values to try in each field that takes an id. */
const ID_FIELDS: Record<string, (ids: Ids) => unknown[]> = {
  id: (ids) => [ids.tenantModel, ids.ownModel],
  ids: (ids) => [[ids.item, ids.draft, ids.deleted, ids.member, ids.group]],
  itemId: (ids) => [ids.item, ids.draft],
  before: (ids) => [ids.item],
  collection: (ids) => [ids.collection],
  collectionId: (ids) => [ids.collection],
  homeId: (ids) => [ids.item, ids.draft],
  chatId: (ids) => [ids.chat],
  turnId: (ids) => [ids.turn],
  memberIds: (ids) => [[ids.member]],
  groupIds: (ids) => [[ids.group]],
  scope: scopesOf,
  scopes: (ids) => scopesOf(ids).map((scope) => [scope]),
  defaultScope: (ids) => scopesOf(ids).map((scope) => [scope]),
  filter: (ids) => [`collection:${ids.collection}`, `refId:${ids.item}`, `item:${ids.item}`],
};
const LOOKS_LIKE_ID = /^ids?$|Ids?$|[sS]copes?$/;

function shapeOf(schema: z.ZodType | undefined): Schema {
  return schema ? z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) : {};
}

/** A value that passes validation, so that the request reaches the controller. */
function sample(name: string, schema: Schema, own: Ids, text: string): unknown {
  const given: Fields = { email: `${text}@example.com`, password: PASSWORD, host: UNUSED_MODEL_HOST };
  if (name === 'steps') return [{ kind: 'prompt', prompt: text }];
  if (schema.type === 'integer') return 1;
  if (schema.type === 'boolean') return true;
  if (schema.type === 'object') return required(schema, own, text);
  return (
    ID_FIELDS[name]?.(own)[0] ?? given[name] ?? schema.enum?.[0] ?? (schema.type === 'array' ? [text] : text)
  );
}

function required({ properties = {}, required: names = [] }: Schema, own: Ids, text: string): Fields {
  const wanted = [...names, ...['q', 'markdown'].filter((name) => name in properties)];
  return Object.fromEntries(
    wanted.map((name) => [name, sample(name, properties[name] as Schema, own, text)]),
  );
}

function thingsAt(route: Route, parent: string, name: string): Thing[] {
  const things = name in NOT_IDS ? [] : PATH_THINGS[parent];
  if (!things) throw new Error(`Say in PATH_THINGS what :${name} of ${route.path} names.`);
  return things;
}

function pathOf(route: Route, own: Ids, given: Record<string, string> = {}): string {
  return route.path.replace(
    /(?<=([\w-]+)\/):(\w+)/g,
    (_, parent: string, name: string) =>
      given[name] ?? NOT_IDS[name] ?? own[thingsAt(route, parent, name)[0]!],
  );
}

/** The route called on the caller's own things, with `text` wherever words are wanted. */
export function plainRequest(route: Route, own: Ids, text: string): Request {
  const body = route.body && required(shapeOf(route.body), own, text);
  return { path: pathOf(route, own), query: required(shapeOf(route.query), own, text), body };
}

function pathProbes(route: Route, plain: Request, own: Ids): Probe[] {
  const params = [...route.path.matchAll(/(?<=([\w-]+)\/):(\w+)/g)];
  const paths = params.flatMap(([, parent = '', name = '']) =>
    thingsAt(route, parent, name).map((thing) => (ids: Ids) => pathOf(route, own, { [name]: ids[thing] })),
  );
  if (params.length > 1) paths.push((ids) => pathOf(route, ids));
  return paths.map((path) => ({ place: 'path', request: (ids) => ({ ...plain, path: path(ids) }) }));
}

function inQuery(value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  return typeof value[0] === 'string' ? value.join(',') : JSON.stringify(value);
}

function fieldProbes(route: Route, part: 'query' | 'body', plain: Request, own: Ids): Probe[] {
  return Object.keys(shapeOf(route[part]).properties ?? {}).flatMap((name) => {
    const values = ID_FIELDS[name];
    if (!values && LOOKS_LIKE_ID.test(name)) throw new Error(`Add ${name} of ${route.path} to ID_FIELDS.`);
    return (values?.(own) ?? []).map((_, index) => ({
      place: 'field' as const,
      request(ids) {
        const value = values?.(ids)[index];
        return { ...plain, [part]: { ...plain[part], [name]: part === 'query' ? inQuery(value) : value } };
      },
    }));
  });
}

export function probesOf(route: Route, own: Ids, text: string): Probe[] {
  const plain = plainRequest(route, own, text);
  return [
    ...pathProbes(route, plain, own),
    ...fieldProbes(route, 'query', plain, own),
    ...fieldProbes(route, 'body', plain, own),
  ];
}
