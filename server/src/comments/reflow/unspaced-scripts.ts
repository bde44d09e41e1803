// Chinese and Japanese put no space between words, and break a line between most characters.

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3001-\u303f\u30fb\u30fc\uff01-\uff60]`;
const OPENING = String.raw`[\p{Ps}\p{Pi}]`;
const CLOSING = String.raw`[\p{Pe}\p{Pf}\p{Po}\p{Lm}]`;

const BREAK = new RegExp(`(?<=${UNSPACED})(?<!${OPENING})(?=${UNSPACED})(?!${CLOSING})`, "u");
const SPACE = new RegExp(`(?<=${UNSPACED}) (?=${UNSPACED})`, "gu");
const [ENDS_UNSPACED, STARTS_UNSPACED] = [RegExp(`${UNSPACED}$`, "u"), RegExp(`^${UNSPACED}`, "u")];

/** The pieces of a line between which it may break. */
export function piecesOf(line: string): { word: string; index: number }[] {
  return [...line.matchAll(/[^ \t]+/g)].flatMap(({ 0: run, index: start }) => {
    let end = start;
    return run.split(BREAK).map((word) => ({ word, index: (end += word.length) - word.length }));
  });
}

/** Whether the line break between two pieces stands for nothing. */
export function joinsWithoutSpace(before: string, after: string): boolean {
  return STARTS_UNSPACED.test(after) && ENDS_UNSPACED.test(before.slice(-2));
}

/** Without the spaces that such line breaks are shown as. */
export function joinUnspaced(text: string): string {
  return text.replace(SPACE, "");
}
