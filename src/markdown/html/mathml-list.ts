/** Presentation only: nothing that links, acts, loads a file or switches the parser back to HTML's raw text. */
export const MATHML_TAGS =
  `math menclose mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms
  mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover semantics`.split(/\s+/);

const ATTRIBUTES =
  `accent accentunder columnalign columnspan depth display displaystyle fence form height largeop
  linebreak linethickness lspace mathbackground mathcolor mathsize mathvariant maxsize minsize movablelimits notation
  rowspacing rowspan rspace scriptlevel separator stretchy symmetric voffset width`.split(/\s+/);

/** Those of Temml's style sheet and of formulas.css. */
const CLASSES =
  `tml-* chr-* wbk-* ff-* actuarial circle-pad downstrike longdiv-* mathcal mathscr menclose phasor-* sout
  special-fraction textcircle upstrike`.split(/\s+/);

export const MATHML_ATTRIBUTES = Object.fromEntries(MATHML_TAGS.map((tag) => [tag, ATTRIBUTES]));
export const MATHML_CLASSES = Object.fromEntries(MATHML_TAGS.map((tag) => [tag, CLASSES]));
