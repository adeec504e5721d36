import type { Converted, Converting } from '../../format';
import { readPage } from '../../markdown-pages';
import { PageScript } from '../../settings/script';
import type { Facts } from './facts';
import { homeContent } from './home-page';
import { componentReader } from './vue-components';
import { VuePage } from './vue-page';

const VUE = /\{\{|<[A-Za-z]|twoslash/;

/** A heading's attributes, in a site that has chosen other marks than braces for them. */
function withPlainBraces(text: string, [left, right]: Facts['braces']): string {
  if (left === '{' || !text.includes(left)) return text;
  return text.replace(/^#{1,6} .*\S/gm, (heading) => {
    const start = heading.lastIndexOf(left);
    if (start < 0 || !heading.endsWith(right)) return heading;
    return `${heading.slice(0, start)}{${heading.slice(start + left.length, -right.length)}}`;
  });
}

export function convert(path: string, { site, files }: Converting<Facts>): Converted {
  const page = readPage(files, path);
  const { title, description } = page;
  const frontmatter = { ...page.frontMatter, title, description };
  const script = new PageScript(files, path, new Map([['@', site.contentRoot]]));
  script.declare('$frontmatter', frontmatter);
  script.declare('$title', title ?? site.name);
  script.declare('useData', () => script.read('{ frontmatter: $frontmatter, site: $site }'));
  script.declare('$site', { title: site.name });
  for (const name of ['withBase', '$withBase', 'ref', 'shallowRef', 'reactive'])
    script.declare(name, (value: unknown) => value);

  const vue = new VuePage(script, componentReader(files, site.facts.components));
  const adapt = (text: string): string => {
    const known = vue.gaps.size;
    const filled = withPlainBraces(VUE.test(text) ? vue.expand(text) : text, site.facts.braces);
    const names = [...vue.gaps].slice(known, known + 10).join(', ');
    if (names) files.warn(path, `A placeholder stands for what only the site's build can make: ${names}.`);
    return filled;
  };
  const home = homeContent(page.frontMatter, site.name);
  return { page: { ...page, frontMatter: home.rest, body: home.markdown + adapt(page.body) }, adapt };
}
