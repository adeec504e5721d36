import { collectionUrl } from '../../../../contracts/addresses';
import { digest } from '../../../../platform/digest';
import { parsePage, renderMarkdown } from '../../../../markdown';
import { assembleVersion } from '../../../content/server/pure';
import type { Plan } from '../plan/plan';
import { readText } from '../../../../sources/files/read-text';
import type { SourceFile } from '../../../../sources/files/source';
import { Attachments } from './attachments';
import type { ConvertedPage, Destination, Findings, Order } from './conversion';
import { fieldsOf } from './fields';
import { convertBody } from './includes';
import type { Targets } from './targets';

export interface Workshop {
  plan: Plan;
  targets: Targets;
  destination: Destination;
}

function convertText(
  body: string,
  workshop: Workshop,
  { page }: Order,
  attachments: Attachments,
): { markdown: string; findings: Findings } {
  const findings: Findings = { brokenLinks: [], warnings: [], used: [], anchorLinks: [] };
  const attach = (file: SourceFile): string | null => {
    findings.used.push(file.path);
    return attachments.urlOf(file);
  };
  const markdown = convertBody(body, { ...workshop, page, findings, attach });
  for (const path of workshop.plan.site.manifest?.pages[page.path] ?? []) {
    const file = workshop.plan.files.get(path);
    if (file) attach(file);
  }
  return { markdown, findings };
}

/** Makes a version of one file. Throws, in words fit for the report, if it cannot be a page. */
export async function convertPage(order: Order, workshop: Workshop): Promise<ConvertedPage> {
  const { page } = order;
  const { plan, destination } = workshop;
  const { text, guessed } = readText(plan.files.get(page.path) as SourceFile, plan.encoding);
  const parsed = parsePage(text);
  const attachments = new Attachments(order.attachments, destination.attachmentBytes);
  let { markdown, findings } = convertText(parsed.body, workshop, order, attachments);
  if (await attachments.inspect())
    ({ markdown, findings } = convertText(parsed.body, workshop, order, attachments));

  const warn = (message: string, line?: number): void =>
    void findings.warnings.push({ path: page.path, line, message });
  if (guessed) warn(`It is not Unicode, and was read as ${guessed}. If that is wrong, name the encoding.`);
  for (const { message, line } of parsed.warnings) warn(message, line);
  for (const [path, reason] of attachments.refusals) warn(`${path} was not attached: ${reason}`);

  const fields = fieldsOf(parsed, page, markdown, warn);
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
