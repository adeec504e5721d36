/** The reader as the server runs it: a `Renderer`. */
import { createDocument } from '@mixmark-io/domino';
import { renderToString } from 'preact-render-to-string';
import type { Opening } from '../../contracts/opening';
import { replaceUnloadedMedia } from '../../prose/unloaded-media';
import { takeOpening } from '../core/opening';
import { END_MARK, mediaRules } from '../docs/prose';
import { begin } from '../shell/begin';
import { Shell } from '../shell/shell';

export { openDocs } from './open-docs';

/** Most pages have no picture but their attachments, and need not be parsed. */
const OTHER_MEDIA = / src="(?!(?:\/[\w.~-]+)*\/api\/attachments\/)/;

function withoutUnloadedMedia(html: string): string {
  if (!OTHER_MEDIA.test(html)) return html;
  const { body } = createDocument('', true);
  body.innerHTML = html;
  replaceUnloadedMedia(body, mediaRules());
  return body.innerHTML;
}

function withText(opening: Opening, change: (html: string) => string): Opening {
  const { docs } = opening;
  if (!docs?.page.item) return opening;
  const item = { ...docs.page.item, markdown: undefined, html: change(docs.page.item.html) };
  return { ...opening, docs: { ...docs, page: { ...docs.page, item } } };
}

export function renderBody(opening: Opening, url: URL): string {
  begin(opening, url);
  takeOpening(withText(opening, (html) => withoutUnloadedMedia(html) + END_MARK));
  const data = JSON.stringify(withText(opening, () => '')).replaceAll('<', '\\u003c');
  return `<div>${renderToString(<Shell />)}</div><script type="application/json">${data}</script>`;
}
