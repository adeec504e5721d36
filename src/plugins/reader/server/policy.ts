import { settings } from '../../../settings';

const pictures = ["'self'", 'data:', ...settings.TECHDOCS_MEDIA_HOSTS].join(' ');

export const READER_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "frame-src 'self'",
  `img-src ${pictures}`,
  `media-src ${pictures}`,
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

/** Mermaid may style what it draws, and in return has no cookies, no storage and no network. */
export const DIAGRAM_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'unsafe-inline'",
  'img-src data:',
  "base-uri 'none'",
  "frame-ancestors 'self'",
  'sandbox allow-scripts',
].join('; ');

/** An SVG opened by itself gets no script and no origin. */
export const PICTURE_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; sandbox";
