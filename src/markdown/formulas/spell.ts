const PIECE = /<(\/?)(\w+)[^>]*?(\/?)>|[^<]+/g;

const grouped = (part = ''): string => (/^[\p{L}\p{N}′]*$|^.$/u.test(part) ? part : `(${part})`);
const raised = (part = ''): string => (/^′+$/.test(part) ? part : `^${grouped(part)}`);

const LAYOUTS: Record<string, (parts: string[]) => string> = {
  msup: ([base, above]) => `${base}${raised(above)}`,
  msub: ([base, below]) => `${base}_${grouped(below)}`,
  msubsup: ([base, below, above]) => `${base}_${grouped(below)}${raised(above)}`,
  mfrac: ([above, below]) => `${grouped(above)}/${grouped(below)}`,
  msqrt: (parts) => `√${grouped(parts.join(''))}`,
  mroot: ([base, degree]) => `${grouped(base)}^(1/${degree})`,
  mtd: (parts) => `${parts.join('')} `,
  mphantom: () => '',
};

/** Sanitised MathML as one line of escaped text, such as `α^2`, for where no markup can stand. */
export function spell(mathml: string): string {
  const open: string[][] = [[]];
  for (const [piece, closing, name, empty] of mathml.matchAll(PIECE)) {
    if (!name) open.at(-1)?.push(piece.replace(/[\u2061-\u2064]/g, '').normalize('NFC'));
    else if (closing) {
      const parts = open.pop() ?? [];
      open.at(-1)?.push(Object.hasOwn(LAYOUTS, name) ? (LAYOUTS[name]?.(parts) ?? '') : parts.join(''));
    } else if (!empty) open.push([]);
  }
  return open.flat().join('');
}
