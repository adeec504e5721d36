import { MarkdownLimitError, renderMarkdown, type PageBase, type Rendered } from '../../../../markdown';

/** An error loses its class between threads, so a refusal travels as a value. */
export function render(page: { body: string; base: PageBase | undefined }): Rendered | { refusal: string } {
  try {
    return renderMarkdown(page.body, page.base);
  } catch (error) {
    if (error instanceof MarkdownLimitError) return { refusal: error.message };
    throw error;
  }
}
