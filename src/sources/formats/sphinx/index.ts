import type { Format } from '../../format';
import { isLeftOut } from '../../placement';
import { statedContents } from './books';
import { convertPage } from './convert';
import { candidatesOf } from './documents';
import { navigationOf } from './navigation';
import { type Facts, withoutSettings, withSettings } from './recognise';
import { nameDocuments, surveyProject } from './survey';

/** Sphinx, Jupyter Book and mystmd: pages in reStructuredText, MyST or notebooks. */
export const sphinx: Format<Facts> = {
  name: 'Sphinx',

  recognise: withSettings,

  pages: ({ site, files }) =>
    site.facts.projects.flatMap((project) => {
      const candidates = candidatesOf(project, files.all.keys()).filter((path) => !isLeftOut(site, path));
      nameDocuments(project, candidates);
      project.contents = statedContents(files, project);
      return surveyProject(project, candidates, files);
    }),

  navigation({ site }, _pages, locale) {
    const project = site.facts.projects.find(({ root }) => root === (locale?.folder ?? site.contentRoot));
    return project && navigationOf(project);
  },

  convert(path, { site, files, scratch }) {
    const project = site.facts.projects.find(({ summaries }) => summaries.has(path));
    if (!project) throw new Error('It is no page of the site');
    return convertPage(path, project, files, scratch);
  },
};

/** The same pages where no settings are in reach, which is a weaker sign. */
export const restructuredText: Format<Facts> = {
  ...sphinx,
  name: 'reStructuredText',
  recognise: withoutSettings,
};
