// The words of one file, kept as four bytes each.

/** What counts: Zig's code alone, its code and strings, or all text of another language. */
export type Reading = "code" | "code-and-strings" | "text";

/** About a millisecond of work. */
const BYTES_PER_STEP = 128 * 1024;
const RECENT_SLOTS = 1 << 12;
const SEED = 0x811c9dc5 | 0;
const PRIME = 0x01000193;

const enum Byte {
  Newline = 0x0a,
  Quote = 0x22,
  Apostrophe = 0x27,
  Slash = 0x2f,
  Backslash = 0x5c,
}

const IS_WORD = Uint8Array.from(
  { length: 256 },
  (_, code) => +/\w/.test(String.fromCharCode(code)),
);

/** Two words may share a hash, so `has` errs towards yes, for about one word in 20,000 in a large project. */
export class WordSet {
  private constructor(private readonly sortedHashes: Int32Array) {}

  /** It yields often, so that its caller can pause. */
  static *of(bytes: Uint8Array, reading: Reading): Generator<[], WordSet> {
    const hashes: number[] = [];
    const recent = new Int32Array(RECENT_SLOTS);
    for (let start = 0, end; start < bytes.length; start = end) {
      if (start > 0) yield [];
      end = endOfStep(bytes, start + BYTES_PER_STEP, reading);
      addWords(bytes.subarray(start, end), reading, hashes, recent);
    }
    const sorted = new Int32Array(hashes).sort();
    let count = 0;
    for (const hash of sorted)
      if (count === 0 || hash !== sorted[count - 1]) sorted[count++] = hash;
    return new WordSet(sorted.slice(0, count));
  }

  has(word: string): boolean {
    let hash = SEED;
    for (let index = 0; index < word.length; index++)
      hash = Math.imul(hash ^ word.charCodeAt(index), PRIME);
    const { sortedHashes } = this;
    let low = 0;
    for (let high = sortedHashes.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sortedHashes[middle]! < hash) low = middle + 1;
      else high = middle;
    }
    return sortedHashes[low] === hash;
  }
}

/** Each line of Zig can be read by itself. Other text, which may be one minified line, ends with any word. */
function endOfStep(bytes: Uint8Array, from: number, reading: Reading): number {
  if (reading !== "text") return bytes.indexOf(Byte.Newline, from) + 1 || bytes.length;
  let end = Math.min(from, bytes.length);
  while (end < bytes.length && IS_WORD[bytes[end]!] === 1) end++;
  return end;
}

/** `recent` keeps most repeats out of `hashes`. */
function addWords(bytes: Uint8Array, reading: Reading, hashes: number[], recent: Int32Array): void {
  const isZig = reading !== "text";
  const skipsStrings = reading === "code";
  const { length } = bytes;
  /** The byte that ends the string that is being read; 0 in code. */
  let closer = 0;
  for (let index = 0; index < length;) {
    let byte: Byte = bytes[index++]!;
    if (IS_WORD[byte] === 1) {
      let hash = Math.imul(SEED ^ byte, PRIME);
      for (; index < length && IS_WORD[(byte = bytes[index]!)] === 1; index++)
        hash = Math.imul(hash ^ byte, PRIME);
      const slot = hash >>> 20;
      if (recent[slot] === hash || (skipsStrings && closer !== 0)) continue;
      recent[slot] = hash;
      hashes.push(hash);
    } else if (byte === Byte.Newline) {
      closer = 0;
    } else if (byte < Byte.Quote || !isZig) {
      // Mostly blanks.
    } else if (closer !== 0) {
      if (byte === closer) closer = 0;
      else if (byte === Byte.Backslash && closer !== Byte.Newline) index++;
    } else if (byte === Byte.Quote || byte === Byte.Apostrophe) {
      closer = byte;
    } else if (byte === Byte.Backslash) {
      closer = Byte.Newline;
    } else if (byte === Byte.Slash && bytes[index] === Byte.Slash) {
      while (index < length && bytes[index] !== Byte.Newline) index++;
    }
  }
}
