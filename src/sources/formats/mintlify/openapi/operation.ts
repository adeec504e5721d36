import { escapeText } from '../../../mdx/markup';
import { asList, asRecord, asText } from '../../../values';
import type { Fields } from '../settings';
import { type Operation, resolved } from './description';
import { fieldId, type FieldWriter } from './fields';

const PLACES = { path: 'Path parameters', query: 'Query parameters', header: 'Headers', cookie: 'Cookies' };

function section(heading: string, blocks: (string | undefined)[]): string[] {
  const filled = blocks.filter((block) => block !== undefined);
  return filled.length > 0 ? [heading, ...filled] : [];
}

export function endpointLine(method: string, path: string): string {
  return `**${escapeText(method)}** \`${path.replaceAll('`', '')}\``;
}

/** OpenAPI 2 has the schema itself where 3 has one for each media type. */
function schemaOf({ content, schema }: Fields): unknown {
  return schema ?? asRecord(Object.values(asRecord(content))[0]).schema;
}

function authorizations({ own }: Operation, description: Fields, writer: FieldWriter): string[] {
  const schemes = asRecord(asRecord(description.components).securitySchemes);
  const names = asList(own.security ?? description.security).flatMap((one) => Object.keys(asRecord(one)));
  return [...new Set(names)].flatMap((name) => {
    const scheme = resolved(schemes[name], description);
    const place = scheme.in === 'query' || scheme.in === 'cookie' ? scheme.in : 'header';
    const marks = { [place]: asText(scheme.name) ?? 'Authorization', description: scheme.description };
    return writer.field(marks, { type: scheme.scheme ?? scheme.type });
  });
}

/** What an operation takes and gives. */
export function operationSections(operation: Operation, description: Fields, writer: FieldWriter): string[] {
  const { own, shared } = operation;
  const parameters = [...asList(shared.parameters), ...asList(own.parameters)].map((one) =>
    resolved(one, description),
  );
  const body = parameters.find((one) => one.in === 'body') ?? resolved(own.requestBody, description);
  return [
    ...section('## Authorizations', authorizations(operation, description, writer)),
    ...Object.entries(PLACES).flatMap(([place, title]) =>
      section(
        `## ${title}`,
        parameters
          .filter((one) => one.in === place)
          .flatMap((one) =>
            writer.field(
              {
                [place]: one.name,
                required: one.required,
                description: one.description,
                id: fieldId('parameter', one.name),
              },
              schemaOf(one) ?? one,
            ),
          ),
      ),
    ),
    ...section('## Body', [asText(body.description), ...writer.properties(schemaOf(body), [], 'body')]),
    ...section(
      '## Response',
      Object.entries(asRecord(own.responses)).flatMap(([status, value]) => {
        const response = resolved(value, description);
        return [
          `### ${escapeText(status)}`,
          asText(response.description),
          ...writer.properties(schemaOf(response), [], status.startsWith('2') ? 'response' : undefined),
        ];
      }),
    ),
  ];
}
