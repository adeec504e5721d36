/** Loading it is all that is needed: it offers itself to the other half through a global. */
declare module 'pdfjs-dist/legacy/build/pdf.worker.mjs';
