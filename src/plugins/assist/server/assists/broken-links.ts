import { unescape } from 'node:querystring';
import type { QualityFinding } from '../../../../contracts/assist';
import { deadAddresses } from '../../../content/server';
import type { Link } from '../reading/read-page';
import { shorten } from '../text/shorten';
import type { Subject } from './subject';

const QUOTED = 200;

function broken({ line, target }: Link, fault: string, suggestion: string): QualityFinding {
  const written = unescape(target);
  return {
    line,
    rule: 'broken-link',
    message: `"${shorten(written.replaceAll('\0', ''), QUOTED)}" ${fault}.`,
    suggestion,
  };
}

export async function brokenLinks({ actor, reading }: Subject): Promise<QualityFinding[]> {
  const { links, lostAnchors } = reading;
  const dead = await deadAddresses(
    actor,
    links.map(({ address }) => address),
  );
  return [
    ...lostAnchors.map((link) =>
      broken(link, 'names no place in this page', "Use a heading's id, or remove the link."),
    ),
    ...links
      .filter(({ address }) => dead.has(address))
      .map((link) =>
        link.isImage
          ? broken(link, 'is no attachment', 'Attach the image to the page, and use its address.')
          : broken(link, 'leads to no published page', 'Correct the address, or publish its page first.'),
      ),
  ];
}
