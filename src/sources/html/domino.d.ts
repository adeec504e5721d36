declare module '@mixmark-io/domino' {
  export function createIncrementalHTMLParser(): {
    end(html: string): void;
    process(shouldPause: () => boolean): boolean;
    document(): unknown;
  };
}
