import { z } from 'zod';
import { ProblemDetails } from '../../contracts/common';
import { HEADERS } from '../../contracts/headers';
import { LOWEST_ROLE } from '../../contracts/roles';
import type { Route } from '../../contracts/route';
import { environment } from '../environment';

type Json = Record<string, unknown>;

/** Converts schemas, and gathers those that carry an id as the document's components. */
class Schemas {
  readonly components: Json = {};

  convert(schema: z.ZodType, io: 'input' | 'output'): Json {
    // Wrapped, so that a named schema becomes a reference even at the top.
    const wrapped = z.toJSONSchema(z.object({ it: schema }), { io, unrepresentable: 'any' });
    const suffix = io === 'input' ? 'Input' : '';
    const text = JSON.stringify(wrapped).replace(
      /"#\/\$defs\/([^"]+)"/g,
      `"#/components/schemas/$1${suffix}"`,
    );
    const { $defs = {}, properties } = JSON.parse(text) as { $defs?: Json; properties: { it: Json } };
    for (const [name, definition] of Object.entries($defs)) this.components[name + suffix] = definition;
    return properties.it;
  }
}

function parameters(route: Route, schemas: Schemas): Json[] {
  const inPath = [...route.path.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const inQuery = Object.entries<z.ZodType>(route.query?.shape ?? {}).map(([name, schema]) => ({
    name,
    in: 'query',
    required: !schema.safeParse(undefined).success,
    description: schema.description,
    schema: schemas.convert(schema, 'input'),
  }));
  return [...inPath, ...inQuery];
}

const BINARY = { type: 'string', format: 'binary' };

function requestBody(route: Route, schemas: Schemas): Json | undefined {
  if (route.body) {
    return {
      required: !route.body.safeParse({}).success,
      content: { 'application/json': { schema: schemas.convert(route.body, 'input') } },
    };
  }
  const form = { type: 'object', required: ['file'], properties: { file: BINARY } };
  const content = route.consumes?.map((type) => [
    type,
    { schema: type.startsWith('multipart/') ? form : BINARY },
  ]);
  return content && { required: true, content: Object.fromEntries(content) };
}

const PAGING_HEADERS = {
  ...Object.fromEntries(
    [HEADERS.total, HEADERS.page, HEADERS.pageSize, HEADERS.totalPages].map((name) => [
      name,
      { schema: { type: 'integer' } },
    ]),
  ),
  Link: { schema: { type: 'string' } },
};

function responses(route: Route, schemas: Schemas): Json {
  const content: Json = Object.fromEntries((route.produces ?? []).map((type) => [type, {}]));
  if (route.response) content['application/json'] = { schema: schemas.convert(route.response, 'output') };
  const hasContent = Object.keys(content).length > 0;
  const further = Object.entries(route.alsoAnswers ?? {}).map(([status, description]): [string, Json] => [
    status,
    {
      description,
      content: Number(status) < 400 ? undefined : { ...content, 'application/problem+json': {} },
    },
  ]);
  return {
    ...Object.fromEntries(further),
    ...(hasContent && {
      [route.status ?? 200]: { description: 'Done', content, headers: route.paged && PAGING_HEADERS },
    }),
    ...((!hasContent || route.status === 207) && { 204: { description: 'Done' } }),
    default: { $ref: '#/components/responses/Problem' },
  };
}

export function openApiDocument(
  groups: Record<string, Record<string, Route>>,
  info: Json,
  pathOf: (route: Route) => string | undefined,
): Json {
  const schemas = new Schemas();
  const paths: Record<string, Json> = {};
  for (const [tag, routes] of Object.entries(groups)) {
    for (const [name, route] of Object.entries(routes)) {
      const address = pathOf(route);
      if (address === undefined) continue;
      const role = LOWEST_ROLE.get(route.capability);
      const path = (paths[address.replace(/:(\w+)/g, '{$1}')] ??= {});
      path[route.method.toLowerCase()] = {
        operationId: `${tag.toLowerCase().replaceAll(' ', '-')}.${name}`,
        tags: [tag],
        summary: route.summary,
        description: `Needs \`${route.capability}\` (${role} and above)${route.openedBy ? `, or the tenant's setting \`${route.openedBy}\`` : ''}.`,
        'x-capability': route.capability,
        security: [{ bearer: [] }, { apiKey: [] }, ...(role === 'anonymous' || route.openedBy ? [{}] : [])],
        parameters: parameters(route, schemas),
        requestBody: requestBody(route, schemas),
        responses: responses(route, schemas),
      };
    }
  }
  const problem = { 'application/problem+json': { schema: schemas.convert(ProblemDetails, 'output') } };
  return {
    openapi: '3.1.0',
    info,
    servers: [{ url: environment().basePath || '/' }],
    tags: Object.keys(groups).map((name) => ({ name })),
    paths,
    components: {
      schemas: schemas.components,
      responses: { Problem: { description: 'A refusal or a failure', content: problem } },
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer', description: 'The jwt from POST /api/auth/local' },
        apiKey: { type: 'apiKey', in: 'header', name: HEADERS.apiKey },
      },
    },
  };
}
