import { collectionUrl } from '../../../../contracts/addresses';
import { renderMarkdown } from '../../../../markdown';
import { digest } from '../../../../platform/digest';
import type { SourceFile } from '../../../../sources/files/source';
import type { Converted } from '../../../../sources/format';
import { formatOf } from '../../../../sources/formats';
import { readMarkdownOrMdx } from '../../../../sources/mdx';
import { SiteFiles } from '../../../../sources/site-files';
import { assembleVersion } from '../../../content/server/pure';
import type { Plan, PlannedPage } from '../plan/plan';
import { Attachments } from './attachments';
import type { ConvertedPage, Destination, Findings, Order } from './conversion';
import { fieldsOf } from './fields';
import { convertBody } from './includes';
import { convertLinks } from './links';
import type { Targets } from './targets';

export interface Workshop {
  plan: Plan;
  targets: Targets;
  destination: Destination;
  scratch: string;
}

async function readSource(
  page: PlannedPage,
  files: SiteFiles,
  { plan, scratch }: Workshop,
): Promise<Converted> {
  const converted = page.isStray
    ? undefined
    : await formatOf(plan.site).convert?.(page.path, { site: plan.site, files, scratch });
  return converted ?? { page: readMarkdownOrMdx(files, page.path) };
}

function convertText(
  source: Converted,
  workshop: Workshop,
  page: PlannedPage,
  attachments: Attachments,
): { markdown: string; findings: Findings } {
  const findings: Findings = { brokenLinks: [], warnings: [], used: [], anchorLinks: [] };
  const made = new Map(source.made?.map((file) => [file.path, file]));
  const attach = (file: SourceFile): string | null => {
    findings.used.push(file.path);
    return attachments.urlOf(file);
  };
  const conversion = { ...workshop, page, findings, made, attach };
  const { body } = source.page;
  const markdown = source.isWhole
    ? convertLinks(body, page.path, conversion)
    : convertBody(body, conversion, source.adapt);
  for (const path of source.attach ?? []) {
    const file = made.get(path) ?? workshop.plan.files.get(path);
    if (file) attach(file);
  }
  return { markdown, findings };
}

/** Makes a version of one file. Throws, in words fit for the report, if it cannot be a page. */
export async function convertPage(order: Order, workshop: Workshop): Promise<ConvertedPage> {
  const { page } = order;
  const { plan, destination } = workshop;
  const files = new SiteFiles(plan.files, plan.encoding);
  const source = await readSource(page, files, workshop);
  const parsed = source.page;
  const attachments = new Attachments(order.attachments, destination.attachmentBytes);
  let { markdown, findings } = convertText(source, workshop, page, attachments);
  if (await attachments.inspect())
    ({ markdown, findings } = convertText(source, workshop, page, attachments));

  const warn = (message: string, line?: number): void => files.warn(page.path, message, line);
  for (const { message, line } of parsed.warnings) warn(message, line);
  for (const [path, reason] of attachments.refusals) warn(`${path} was not attached: ${reason}`);
  const fields = fieldsOf(parsed, page, markdown, warn);
  findings.used.push(...files.used);
  findings.warnings.push(...files.warnings);

  const hash = digest({ fields, name: page.name });
  const isDraft = !plan.site.manifest && [true, 'true', 'yes'].includes(parsed.frontMatter.draft as string);
  const converted = { page, hash, attachments: attachments.added, isDraft, findings };
  if (hash === order.currentHash && attachments.added.length === 0)
    return { ...converted, version: null, anchors: null };

  const base = {
    collectionUrl: collectionUrl(destination.tenantSlug, destination.collectionSlug),
    slug: page.slug,
  };
  const rendered = renderMarkdown(markdown, base);
  const version = assembleVersion(fields, { ...rendered, heading: rendered.heading || page.name });
  return { ...converted, version, anchors: rendered.html.match(/(?<= id=")[^"]*/g) ?? [] };
}
