// The site's script uses it too, so it imports nothing.

export function holdsInOrder(text: string, parts: Iterable<string>): boolean {
  let from = 0;
  for (const part of parts) {
    const at = text.indexOf(part, from);
    if (at < 0) return false;
    from = at + part.length;
  }
  return true;
}
