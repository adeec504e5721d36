import mammoth from 'mammoth';
import type { PageText } from '../extract-text';
import { withPackage } from './package';

export function wordText(location: string): Promise<PageText[]> {
  return withPackage(location, async (parts) => {
    const file = {
      exists: (name: string) => parts.has(name),
      read: async (name: string) => (await parts.bytes(name)).toString(),
    };
    const { value } = await mammoth.extractRawText({ file } as never);
    return [{ page: null, text: value }];
  });
}
