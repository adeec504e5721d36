import { asList, asRecord, asText } from '../../values';

type Fields = Record<string, unknown>;

/** The keys that `homeContent` shows, in VitePress' and VuePress' spelling. */
const SHOWN = /^(?:hero|features|hero(?:Text|Image|ImageDark|Alt)|tagline|actions|action(?:Text|Link))$/;

function line(value: unknown): string {
  return asText(value)?.replace(/\s+/g, ' ') ?? '';
}

function linked(text: string, link: unknown): string {
  return text && asText(link) ? `[${text}](<${line(link).replace(/[<>]/g, encodeURIComponent)}>)` : text;
}

function feature(item: unknown): string[] {
  const { icon, title, details, link, linkText } = asRecord(item);
  const sign = /^\P{ASCII}{1,8}$/u.test(line(icon)) ? `${line(icon)} ` : '';
  const name = line(title) && `**${sign}${linked(line(title), linkText ? undefined : link)}**`;
  const words = [name, line(details), linked(line(linkText), link)].filter(Boolean);
  return words.length > 0 ? [`- ${words.join('\\\n  ')}`] : [];
}

/** The Markdown for what a home page states in its front matter, and the front matter that is left. */
export function homeContent(frontMatter: Fields, siteName?: string): { markdown: string; rest: Fields } {
  if (frontMatter.home !== true && !frontMatter.hero && frontMatter.layout !== 'home')
    return { markdown: '', rest: frontMatter };
  // VuePress shows the site's name, unless the page sets `heroText` to null.
  const { heroText = frontMatter.home === true ? siteName : undefined, actionText, actionLink } = frontMatter;
  const { name = heroText, text, tagline, actions } = { ...frontMatter, ...asRecord(frontMatter.hero) };
  const [title, ...leads] = [name, text].map(line).filter(Boolean);
  const buttons = [...asList(actions), { text: actionText, link: actionLink }].map(asRecord);
  const blocks = [
    title && `# ${title}`,
    ...leads.map((lead) => `**${lead}**`),
    line(tagline),
    buttons
      .map((button) => linked(line(button.text), button.link))
      .filter(Boolean)
      .join(' · '),
    asList(frontMatter.features).flatMap(feature).join('\n'),
  ];
  return {
    markdown: blocks.flatMap((block) => (block ? `${block}\n\n` : [])).join(''),
    rest: Object.fromEntries(Object.entries(frontMatter).filter(([key]) => !SHOWN.test(key))),
  };
}
