export interface Place {
  collectionSlug: string;
  slug: string;
  anchor: string | null;
  headings: string[];
}
