export interface EditorPage {
  readonly address: string;
  /** Differs where the content does, as long as no text changes. */
  readonly key: string;
  readonly uri: string;
  readonly title: string;
  readonly anchor: string | undefined;
  html(): string;
}
