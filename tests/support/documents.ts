import { buffer } from 'node:stream/consumers';
import { constants, deflateRawSync } from 'node:zlib';
import { ZipFile } from 'yazl';
import { type Files, zipOf } from './folders';

export const WORD_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

const FONTS = { R: 'Helvetica', B: 'Helvetica-Bold', I: 'Helvetica-Oblique', M: 'Courier' };

/** A line of a PDF page, `top` points from its top. */
export function text(left: number, top: number, words: string, size = 10, font: keyof typeof FONTS = 'R') {
  return `BT /${font} ${size} Tf ${left} ${792 - top} Td (${words.replace(/[()\\]/g, '\\$&')}) Tj ET\n`;
}

/** A picture of four coloured squares. */
export function picture(left: number, top: number, width: number, height: number): string {
  return `q ${width} 0 0 ${height} ${left} ${792 - top - height} cm /P Do Q\n`;
}

interface PdfExtras {
  /** Further entries of the catalog, the trailer, each page and the fonts. */
  catalog?: string;
  trailer?: string;
  page?: string;
  fonts?: string;
  /** Numbered from 100. The pages are numbered from 10, in twos. */
  objects?: string[];
}

/** A PDF with these pages. A buffer is a deflated page. */
export function pdfOf(pages: (string | Buffer)[], extras: PdfExtras = {}): Buffer {
  const stream = (entries: string, data: string) =>
    `<< ${entries} /Length ${data.length} >>\nstream\n${data}\nendstream`;
  const fonts = Object.entries(FONTS).map(
    ([key, name]) =>
      `/${key} << /Type /Font /Subtype /Type1 /BaseFont /${name} /Encoding /WinAnsiEncoding >>`,
  );
  const resources = `<< /Font << ${fonts.join(' ')} ${extras.fonts ?? ''} >> /XObject << /P 3 0 R >> >>`;
  const kids = pages.map((_, at) => `${10 + 2 * at} 0 R`).join(' ');
  const objects = new Map([
    [1, `<< /Type /Catalog /Pages 2 0 R ${extras.catalog ?? ''} >>`],
    [2, `<< /Type /Pages /Count ${pages.length} /Kids [${kids}] /Resources ${resources} >>`],
    [
      3,
      stream(
        '/Subtype /Image /Width 2 /Height 2 /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /ASCIIHexDecode',
        'ff0000 00ff00 0000ff ffff00>',
      ),
    ],
  ]);
  pages.forEach((page, at) => {
    const entries = `/MediaBox [0 0 612 792] /Contents ${11 + 2 * at} 0 R ${extras.page ?? ''}`;
    objects.set(10 + 2 * at, `<< /Type /Page /Parent 2 0 R ${entries} >>`);
    objects.set(
      11 + 2 * at,
      typeof page === 'string' ? stream('', page) : stream('/Filter /FlateDecode', page.toString('latin1')),
    );
  });
  extras.objects?.forEach((object, at) => objects.set(100 + at, object));
  let file = '%PDF-1.7\n';
  let table = 'xref\n0 1\n0000000000 65535 f \n';
  for (const [number, object] of objects) {
    table += `${number} 1\n${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${number} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size 9999 /Root 1 0 R ${extras.trailer ?? ''} >>`;
  return Buffer.from(`${file}${table}${trailer}\nstartxref\n${file.length}\n%%EOF\n`, 'latin1');
}

export function lockedPdf(): Buffer {
  const key = `<${'ab'.repeat(32)}>`;
  return pdfOf([text(72, 72, 'Secret')], {
    trailer: `/ID [<01> <01>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`,
  });
}

export function scannedPdf(): Buffer {
  return pdfOf([picture(0, 0, 612, 792)]);
}

/** Deflated spaces, made without ever holding them. */
function deflatedSpaces(megabytes: number): Buffer {
  const block = deflateRawSync(Buffer.alloc(2 ** 20, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([...Array<Buffer>(megabytes).fill(block), deflateRawSync('')]);
}

function bombPage(): Buffer {
  return Buffer.concat([Buffer.from([0x78, 0x9c]), deflatedSpaces(1536)]);
}

/** Its one page unpacks to 1.5 GB. */
export function pdfBomb(): Buffer {
  return pdfOf([bombPage()]);
}

/** The same page written in hexadecimal, which only reading it undoes. */
export function hiddenPdfBomb(): Buffer {
  const file = pdfOf([Buffer.from(bombPage().toString('hex'))]).toString('latin1');
  return Buffer.from(file.replace('/FlateDecode', '[/AHx /Fl]  '), 'latin1');
}

/** Its text unpacks to 1.5 GB, and the zip says that it is `declared` bytes. */
export async function wordBomb(declared = 1536 * 2 ** 20): Promise<Buffer> {
  const zip = new ZipFile();
  zip.addBuffer(deflatedSpaces(1536), 'word/document.xml', { compress: false });
  zip.end();
  const bytes = await buffer(zip.outputStream);
  const directory = bytes.lastIndexOf('PK\x01\x02');
  bytes.writeUInt16LE(8, directory + 10);
  bytes.writeUInt32LE(declared, directory + 24);
  return bytes;
}

const OFFICE = 'http://schemas.openxmlformats.org';

/** A part of a Word file, with the namespaces that tests use. */
export function wordPart(root: string, content: string): string {
  const spaces = {
    w: `${OFFICE}/wordprocessingml/2006/main`,
    r: `${OFFICE}/officeDocument/2006/relationships`,
    m: `${OFFICE}/officeDocument/2006/math`,
    mc: `${OFFICE}/markup-compatibility/2006`,
    wp: `${OFFICE}/drawingml/2006/wordprocessingDrawing`,
    a: `${OFFICE}/drawingml/2006/main`,
    pic: `${OFFICE}/drawingml/2006/picture`,
    v: 'urn:schemas-microsoft-com:vml',
  };
  const declared = Object.entries(spaces).map(([prefix, name]) => `xmlns:${prefix}="${name}"`);
  return `<?xml version="1.0"?><w:${root} ${declared.join(' ')}>${content}</w:${root}>`;
}

export function paragraph(words: string, style?: string): string {
  const properties = style ? `<w:pPr><w:pStyle w:val="${style}"/></w:pPr>` : '';
  return `<w:p>${properties}<w:r><w:t xml:space="preserve">${words}</w:t></w:r></w:p>`;
}

/** A Word file. `targets` are what its links and pictures point at, by id. */
export function wordOf(body: string, parts: Files = {}, targets: Record<string, string> = {}) {
  const links = Object.entries(targets).map(
    ([id, to]) => `<Relationship Id="${id}" Type="" Target="${to}"/>`,
  );
  return zipOf({
    '[Content_Types].xml': `<Types xmlns="${OFFICE}/package/2006/content-types"><Override PartName="/word/document.xml" ContentType="${WORD_TYPE}.main+xml"/></Types>`,
    'word/document.xml': wordPart('document', `<w:body>${body}</w:body>`),
    'word/_rels/document.xml.rels': `<Relationships xmlns="${OFFICE}/package/2006/relationships">${links.join('')}</Relationships>`,
    ...parts,
  });
}

export function wordPicture(id: string, how: 'embed' | 'link' = 'embed'): string {
  const graphic = `<a:graphic><a:graphicData><pic:pic><pic:blipFill><a:blip r:${how}="${id}"/></pic:blipFill></pic:pic></a:graphicData></a:graphic>`;
  return `<w:p><w:r><w:drawing><wp:inline><wp:docPr descr="A dot"/>${graphic}</wp:inline></w:drawing></w:r></w:p>`;
}

/** One document of each kind, each with a title, a heading and a picture. */
export async function manuals(png: Buffer): Promise<Record<'Pump.docx' | 'valve.pdf' | 'tank.html', Buffer>> {
  const word = paragraph('The pump', 'Title') + paragraph('Care', 'Heading1') + paragraph('Oil it.');
  const page =
    text(72, 90, 'The valve', 24) + text(72, 140, 'Care', 16) + text(72, 170, 'Turn it once in every week.');
  const dot = `<img src="data:image/png;base64,${png.toString('base64')}">`;
  return {
    'Pump.docx': await wordOf(word + wordPicture('p'), { 'word/p.png': png }, { p: 'p.png' }),
    'valve.pdf': pdfOf([page + picture(72, 200, 90, 60)]),
    'tank.html': Buffer.from(`<h1>The tank</h1><script>alert(1)</script><h2>Care</h2><p>Drain it.</p>${dot}`),
  };
}
