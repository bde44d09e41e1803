import type { Random } from "../../support/random";

const LINE_STARTS = [
  ...[
    "",
    "",
    "",
    "",
    "",
    "",
    " ",
    "  ",
    "   ",
    "    ",
    "- ",
    "- ",
    "* ",
    "+ ",
    "1. ",
    "0. ",
    "7) ",
  ],
  ...["> ", ">", "# ", "### ", "-", "#", "1."],
];
const WHOLE_LINES = [
  ...["", "", "", "", "```", "```", "```c", "````", "~~~", "---", "***", "===", "_ _ _"],
  ...["|a|b|", "|-|:-:|", "|--:|", "a | b", "--- | ---", "[1]: http://a.b", "[ ] a", "<div>"],
];
const PIECES = [
  ...["a", "word", "snake_case", "é", "😀", "1", " ", " ", " ", " ", " ", " ", "  ", ".", ",", ":"],
  ...[
    "*",
    "*",
    "**",
    "***",
    "_",
    "_",
    "__",
    "`",
    "`",
    "``",
    "`x`",
    "`<b>`",
    "\\",
    "\\*",
    "~",
    "~~",
  ],
  ...["[", "]", "(", ")", "![", "](", "](http://a.b)", "[a](b)", "|", "!", "#", "-", '"', "1."],
  ...["<", ">", "<T>", "</b>", "<!--", "&", "&amp;", "&#35;", "http://a.b/c_d", "<https://a.b>"],
  ...["www.a.b", "a@b.c", "\u00a0"],
];
const HOSTILE_PIECES = [
  ...["](command:a)", "](javascript:a)", "](java&#115;cript:a)", "<data:a>", "]( command:a)"],
  ...[
    "<img src=x>",
    "`<img src=x>`",
    "`[a](command:a)`",
    "\u001b[31m",
    "\r",
    "\t",
    "\u202e",
    "\\|",
  ],
];
const SECTION_LINES = [
  ...["@param a ", "@return ", "@throws Full ", "@brief ", "@example", "Note: ", "errors: "],
  ...["Parameters:", "# Errors", "- `a`: ", "a: ", "Deprecated, use "],
];

/** A short comment, dense in markup. With `wild`, also with sections and hostile pieces. */
export function generateComment(random: Random, wild = false): string {
  const piece = () => random.pick(wild && random() < 0.1 ? HOSTILE_PIECES : PIECES);
  const repeat = (count: number, make: () => string) => Array.from({ length: count }, make);
  const pieces = (limit: number) => repeat(random.below(limit), piece).join("");
  const content = () => {
    const choice = random();
    if (choice < 0.25) return random.pick(WHOLE_LINES);
    if (choice < 0.32) return `|${pieces(4)}|${pieces(4)}|`;
    return (wild && choice < 0.5 ? random.pick(SECTION_LINES) : "") + pieces(12);
  };
  const line = () =>
    ` ${repeat(random.below(3), () => random.pick(LINE_STARTS)).join("")}${content()}`;
  return repeat(1 + random.below(6), line).join("\n");
}
