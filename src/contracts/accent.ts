/** The colours that the reader makes of a tenant's accent. Each pair of text and ground in it is readable. */
export interface Palette {
  /** Links and filled buttons. */
  primary: string;
  onPrimary: string;
  /** The ground of what is chosen. */
  tonal: string;
  onTonal: string;
  /** The bar and the rail. */
  frame: string;
  /** The search field in the bar. */
  field: string;
}

type Rgb = number[];

const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];
/** WCAG asks for 4.5. The rest is for the tints that lie over a ground under the pointer. */
const READABLE = 5.5;

/** `ground` is that with the least contrast to text in the reader's tokens.css. */
const THEMES = {
  light: { ink: BLACK, paper: WHITE, ground: rgbOf('#e4e9f4'), frame: rgbOf('#f6f7f9'), tint: 0.15 },
  dark: { ink: WHITE, paper: rgbOf('#11141b'), ground: rgbOf('#2a303d'), frame: rgbOf('#181b21'), tint: 0.2 },
};

function rgbOf(colour: string): Rgb {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

function hexOf(colour: Rgb): string {
  return `#${colour.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

function mix(from: Rgb, to: Rgb, share: number): Rgb {
  return from.map((channel, at) => Math.round(channel + ((to[at] ?? 0) - channel) * share));
}

function luminance(colour: Rgb): number {
  const [red = 0, green = 0, blue = 0] = colour
    .map((channel) => channel / 255)
    .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The colour, taken no further towards `end` than text on the ground needs. */
function readableOn(ground: Rgb, colour: Rgb, end: Rgb, least: number): Rgb {
  for (let share = 0; share < 1; share += 0.02) {
    const candidate = mix(colour, end, share);
    const ratio = (luminance(candidate) + 0.05) / (luminance(ground) + 0.05);
    if ((end === WHITE ? ratio : 1 / ratio) >= least) return candidate;
  }
  return end;
}

/** `accent` is written `#rrggbb`. */
export function paletteOf(accent: string, theme: keyof typeof THEMES): Palette {
  const { ink, paper, ground, frame, tint } = THEMES[theme];
  const primary = readableOn(ground, rgbOf(accent), ink, READABLE);
  const tonal = mix(paper, primary, tint);
  return {
    primary: hexOf(primary),
    onPrimary: hexOf(paper),
    tonal: hexOf(tonal),
    onTonal: hexOf(readableOn(tonal, primary, ink, 8)),
    frame: hexOf(mix(frame, primary, 0.035)),
    field: hexOf(mix(mix(frame, primary, 0.06), ink, 0.04)),
  };
}
