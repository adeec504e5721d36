import type { Format } from '../../format';
import { follow, parentOf, under } from '../../paths';
import { generated } from '../../reasons';
import { asRecord, asText } from '../../values';

export const mdbook: Format = {
  name: 'mdBook',

  recognise(files) {
    const [file] = files.find(/^(?:docs?\/)?book\.toml$/);
    if (!file) return undefined;
    const book = asRecord(files.data(file).book);
    return {
      contentRoot: follow(parentOf(file), asText(book.src) ?? 'src') ?? '',
      leftOut: generated(under(parentOf(file), 'book')),
      name: asText(book.title),
      language: asText(book.language),
    };
  },
};
