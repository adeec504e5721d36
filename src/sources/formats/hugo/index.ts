import type { Format } from '../../format';
import { follow } from '../../paths';
import { generated } from '../../reasons';
import { asRecord, asText, basePath, originOf } from '../../values';

export const hugo: Format = {
  name: 'Hugo',

  recognise(files) {
    const [file] = files.find(/^(?:config\/_default\/)?(?:hugo|config)\.(?:toml|ya?ml|json)$/);
    if (!file || !files.hasFolder('content')) return undefined;
    const data = files.data(file);
    const language = asText(data.defaultContentLanguage) ?? 'en';
    const stated = asText(asRecord(asRecord(data.languages)[language]).contentDir) ?? asText(data.contentDir);
    const usual = files.hasFolder(`content/${language}`) ? `content/${language}` : 'content';
    return {
      contentRoot: follow('', stated ?? usual) ?? usual,
      staticRoots: ['static', 'assets'],
      leftOut: generated('public', 'resources', 'themes', 'layouts', 'archetypes', '_vendor'),
      bases: basePath(asText(data.baseURL)),
      origin: originOf(asText(data.baseURL)),
      name: asText(data.title),
      language,
      linksByName: true,
    };
  },
};
