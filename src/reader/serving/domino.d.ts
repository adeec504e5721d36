declare module '@mixmark-io/domino' {
  export function createDocument(html: string, force: true): Document;
}
