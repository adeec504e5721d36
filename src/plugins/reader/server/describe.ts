import type { Context } from 'koa';
import { readerUrl, tenantOfUrl } from '../../../contracts/addresses';
import { READER_VIEWS } from '../../../contracts/reader';

/** What stands at one of the reader's addresses. */
export interface About {
  status: number;
  title?: string;
  collection?: string;
  description?: string;
  movedTo?: string;
}

export function describe(ctx: Context): Promise<About> {
  const [, view = ''] = ctx.path.slice(readerUrl(tenantOfUrl(ctx.path)).length).split('/');
  return Promise.resolve(
    READER_VIEWS.some((known) => known === view) ? { status: 200 } : { status: 404, title: 'Not found' },
  );
}
