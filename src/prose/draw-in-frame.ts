import { DIAGRAM_PAGE } from '../contracts/reader';
import { create } from './create';
import type { Picture } from './diagrams';

export type FrameReply = { picture: Picture } | { failure: string };

const PATIENCE_MS = 60_000;
let frame: Promise<Window | null> | undefined;

function openFrame(basePath: string): Promise<Window | null> {
  const element = create('iframe', {
    className: 'diagram-frame',
    src: basePath + DIAGRAM_PAGE,
    title: 'Diagrams',
    inert: true,
  });
  element.sandbox.add('allow-scripts');
  document.body.append(element);
  return new Promise((resolve) => element.addEventListener('load', () => resolve(element.contentWindow)));
}

/**
 * Mermaid needs inline styles, which the reader's policy forbids, and it parses what authors wrote.
 * So it runs in a frame that has no origin, and hands back a picture.
 */
export async function drawInFrame(source: string, basePath: string): Promise<Picture> {
  const { port1, port2 } = new MessageChannel();
  (await (frame ??= openFrame(basePath)))?.postMessage(source, '*', [port2]);
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('Its code did not load.')), PATIENCE_MS);
    port1.onmessage = ({ data }: MessageEvent<FrameReply>): void =>
      'picture' in data ? resolve(data.picture) : reject(new Error(data.failure));
  });
}
