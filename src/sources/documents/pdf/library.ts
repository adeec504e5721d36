/**
 * Loads both halves of PDF.js, and then a module that uses it. On Node 20 its build for older engines puts a far
 * slower `push` in the place of the engine's, over a corner of the standard that nothing here meets.
 */
export async function withPdfJs<T>(load: () => Promise<T>): Promise<T> {
  const push = Object.getOwnPropertyDescriptor(Array.prototype, 'push') as PropertyDescriptor;
  await import('pdfjs-dist/legacy/build/pdf.mjs');
  await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
  Object.defineProperty(Array.prototype, 'push', push);
  return load();
}
