// Where text stands in a font of fixed width.

import { eastAsianWidth } from "get-east-asian-width";

let segmenter: Intl.Segmenter | undefined;

/** In columns, of which a wide character takes two. */
export function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(text)) {
    if (/\p{Emoji_Presentation}|.\ufe0f/u.test(segment)) width += 2;
    else {
      for (const character of segment.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, "").normalize()) {
        width += eastAsianWidth(character.codePointAt(0)!);
      }
    }
  }
  return width;
}
