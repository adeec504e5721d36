import { samplePages } from '../../sample-pages';
import { SiteFiles } from '../../site-files';
import { splitScripts } from './vue-parts';

const HOME = /^hero:\s*\n +(?:name|text|tagline):|^heroText:/m;

function isVue(text: string): boolean {
  return (
    /^# \{\{ ?\$frontmatter\./m.test(text) ||
    (text.includes('\n<script setup') && splitScripts(text).scripts.length > 0)
  );
}

/** Whether the front page is one of VitePress' or VuePress', or several pages hold Vue. */
export function hasVueMarks(files: SiteFiles): boolean {
  const quiet = new SiteFiles(files.all);
  const fronts = ['index.md', 'README.md', 'en/index.md'].map((path) => quiet.settings(path, String) ?? '');
  return (
    fronts.some((text) => text.startsWith('---') && HOME.test(text)) ||
    samplePages(files).filter(isVue).length > 1
  );
}
