const WORD = /\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}]+\d*|\d+/gu;

/** In lower case: `maxHTTPSize` and `max_http_size` have the same three. It splits prose too. */
export function wordsOfName(name: string): string[] {
  return (name.match(WORD) ?? []).map((word) => word.toLowerCase());
}
