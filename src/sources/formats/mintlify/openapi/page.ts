import type { ParsedPage } from '../../../../markdown';
import { failureOf } from '../../../files/read-text';
import { follow, inside, isHidden, lastSegment, stemOf } from '../../../paths';
import type { SiteFiles } from '../../../site-files';
import { asRecord, asText } from '../../../values';
import { placeholder } from '../../../writing';
import type { Fields } from '../settings';
import { operationsOf, readDescription, readReference } from './description';
import { FieldWriter } from './fields';
import { endpointLine, operationSections } from './operation';

export interface ApiFiles {
  home: string;
  /** The files that may be descriptions, those that the settings name first. */
  descriptions: string[];
}

export function descriptionFile(
  source: string,
  { home }: Pick<ApiFiles, 'home'>,
  files: SiteFiles,
): string | undefined {
  const path = source.includes('://') ? null : follow(home, source);
  return path !== null && !isHidden(inside(home, path) ?? path) && files.all.has(path) ? path : undefined;
}

/** The first description that has what a page asks for. A page may name its file in full, by its bare name, or not at all. */
function search<T>(
  source: string | undefined,
  api: ApiFiles,
  files: SiteFiles,
  pick: (description: Fields) => T | undefined,
): [T, Fields] {
  const named = source && descriptionFile(source, api, files);
  const alike = api.descriptions.filter(
    (path) => source && stemOf(lastSegment(path)) === stemOf(lastSegment(source)),
  );
  let cause = 'No OpenAPI file in the folder describes it';
  for (const path of new Set([...(named ? [named] : []), ...alike, ...api.descriptions])) {
    try {
      const description = readDescription(files, path);
      const found = pick(description);
      if (found) return [found, description];
    } catch (error) {
      cause = `${path} cannot be read: ${failureOf(error)}`;
    }
  }
  throw new Error(cause);
}

function described(
  page: ParsedPage,
  reference: string,
  api: ApiFiles,
  files: SiteFiles,
): { page: ParsedPage; writer: FieldWriter } {
  const wanted = readReference(reference);
  if (!wanted) {
    const [name = '', source] = reference.split(/\s+/).reverse();
    const [schema, description] = search(
      source,
      api,
      files,
      ({ components }) => asRecord(asRecord(components).schemas)[name],
    );
    const writer = new FieldWriter(description);
    const blocks = [page.body.trim(), asText(asRecord(schema).description), ...writer.properties(schema)];
    return {
      page: { ...page, title: page.title ?? name, body: blocks.filter(Boolean).join('\n\n') },
      writer,
    };
  }
  const [operation, description] = search(wanted.source, api, files, (one) =>
    operationsOf(one).find(({ method, path }) => method === wanted.method && path === wanted.path),
  );
  const { own, method, path } = operation;
  const writer = new FieldWriter(description);
  const blocks = [
    endpointLine(method, path) + (own.deprecated === true ? ' <Badge>deprecated</Badge>' : ''),
    asText(own.description) === page.description ? undefined : asText(own.description),
    asText(asRecord(own['x-mint']).content),
    page.body.trim(),
    ...operationSections(operation, description, writer),
  ];
  const title = page.title ?? asText(own.summary) ?? `${method} ${path}`;
  return { page: { ...page, title, body: blocks.filter(Boolean).join('\n\n') }, writer };
}

/** Adds to a page the operation or schema that its front matter names. */
export function withApi(page: ParsedPage, path: string, api: ApiFiles, files: SiteFiles): ParsedPage {
  const { openapi, 'openapi-schema': schema, asyncapi, api: manual } = page.frontMatter;
  const reference = asText(openapi) ?? asText(schema) ?? asText(asyncapi);
  const endpoint = readReference(reference ?? asText(manual) ?? '');
  const start = endpoint ? `${endpointLine(endpoint.method, endpoint.path)}\n\n` : '';
  if (reference === undefined) return { ...page, body: start + page.body };
  try {
    if (reference === asyncapi) throw new Error('AsyncAPI is not read');
    const { page: made, writer } = described(page, reference, api, files);
    if (writer.isCut) files.warn(path, `${reference} has too many fields, so only the first are shown.`);
    return { ...made, body: `${made.body}\n` };
  } catch (error) {
    files.warn(path, `A placeholder stands for ${reference}: ${failureOf(error)}.`);
    return { ...page, body: `${start}${placeholder(`API reference: ${reference}`)}\n\n${page.body}` };
  }
}
