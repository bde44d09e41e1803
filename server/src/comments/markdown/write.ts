// Pieces of Markdown from text that may hold anything.

import { backticksAround, escapeText } from "./escape";
import { withoutControls } from "./safety";

/** Printable ASCII but for the backtick. */
const PLAIN_LINE = /^[ -_a-~]*$/;

export function codeSpan(text: string): string {
  if (PLAIN_LINE.test(text)) return `\`${text}\``;
  const ticks = backticksAround(text, 1);
  const padding = ticks.length > 1 ? " " : "";
  return ticks + padding + withoutControls(text).replaceAll("\n", " ") + padding + ticks;
}

export function codeBlock(text: string): string {
  if (PLAIN_LINE.test(text)) return `\`\`\`zig\n${text}\n\`\`\``;
  const fence = backticksAround(text.match(/^[ \t]*`+/gm)?.join("\n") ?? "", 3);
  return `${fence}zig\n${withoutControls(text)}\n${fence}`;
}

/** One line that shows as it is written, inside a link or outside. */
export function plainText(text: string): string {
  const surroundings = { inLink: true, inTable: false, hasTildes: true, bracketsMayPair: true };
  return escapeText(text.replace(/\s+/g, " ").trim(), { ...surroundings, forMdx: true });
}

/** Both are Markdown already; `text` may be empty, or have many lines. */
export function listItem(label: string, text: string): string {
  if (text === "") return `- ${label}`;
  // Anything but a paragraph must start a line of its own.
  const separator = /^(```|[-+>#|] |#{2,}|\d+[.)] | {4})/.test(text) ? "\n" : " — ";
  return `- ${label}${separator}${text}`.replace(/\n(?=.)/g, "\n  ");
}
