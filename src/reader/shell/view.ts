export interface ViewProps {
  /** The address's segments after the view's own. */
  rest: string[];
}
