import { createReadStream } from 'node:fs';
import { ROUTE_GROUPS } from '../../../contracts';
import { serviceRoutes } from '../../../contracts/service';
import { handle } from '../../../platform/http/endpoint';
import { openApiDocument } from '../../../platform/http/openapi';
import { notFound } from '../../../platform/problem';
import { hubVersion } from '../../../platform/version';
import { hosting, pathOf } from '../../../settings';

const TITLE = 'TechDocs Hub API';
const DESCRIPTION =
  'Every route under /api also answers under /api/v1. For a token, send {"identifier", "password"} to POST /api/auth/local.';

const page = (base: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${TITLE}</title>
<link rel="stylesheet" href="${base}/swagger-ui.css">
<main id="reference"></main>
<script src="${base}/swagger-ui-bundle.js"></script>
<script src="${base}/start.js"></script>
</html>`;
const PAGE_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; frame-ancestors 'none'";

// Left to itself, Swagger UI would send the document's address to an outside validator.
const OPTIONS = {
  dom_id: '#reference',
  validatorUrl: null,
  deepLinking: true,
  docExpansion: 'list',
};

const fromPackage = (name: string) => () => createReadStream(require.resolve(`swagger-ui-dist/${name}`));
const ASSETS = new Map<string, () => unknown>([
  ['swagger-ui.css', fromPackage('swagger-ui.css')],
  ['swagger-ui-bundle.js', fromPackage('swagger-ui-bundle.js')],
  [
    'start.js',
    () =>
      `SwaggerUIBundle(${JSON.stringify({ ...OPTIONS, url: hosting.basePath + pathOf(serviceRoutes.openApi) })});`,
  ],
]);

let document: Record<string, unknown> | undefined;

export const referenceEndpoints = [
  handle(serviceRoutes.openApi, () => {
    document ??= openApiDocument(
      ROUTE_GROUPS,
      {
        title: TITLE,
        version: hubVersion(),
        description: DESCRIPTION,
      },
      (route) => (route.wholeHost && hosting.isGuest ? undefined : pathOf(route)),
    );
    return document;
  }),
  handle(serviceRoutes.docs, ({ ctx }) => {
    ctx.set('Content-Security-Policy', PAGE_POLICY);
    ctx.type = 'html';
    ctx.body = page(hosting.basePath + pathOf(serviceRoutes.docs));
  }),
  handle(serviceRoutes.docsAsset, ({ ctx, params }) => {
    const asset = ASSETS.get(params.file);
    if (!asset) throw notFound('file');
    ctx.set('Cache-Control', 'public, max-age=3600');
    ctx.type = params.file.endsWith('.css') ? 'text/css' : 'text/javascript';
    ctx.body = asset();
  }),
];
