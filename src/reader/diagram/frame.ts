import mermaid from 'mermaid';
import { drawWith } from '../../prose/mermaid';
import type { FrameReply } from '../../prose/draw-in-frame';

addEventListener('message', ({ data, source, ports: [port] }: MessageEvent<string>) => {
  if (source !== parent) return;
  const reply = (message: FrameReply): void => port?.postMessage(message);
  drawWith(mermaid, data).then(
    (picture) => reply({ picture }),
    (error: unknown) => reply({ failure: error instanceof Error ? error.message : String(error) }),
  );
});
