import type { Inline, Link } from "./ast";
import { backticksAround, escapeTarget, escapeText, type Surroundings } from "./escape";
import { withoutControls } from "./safety";
import { simplifyInlines, type InlineOptions } from "./simplify-inlines";
import { textOf } from "./walk";

/** CommonMark for a run of inlines. Its lines are still to be checked by `escapeLine`. */
export function writeInlines(
  inlines: readonly Inline[],
  options: InlineOptions,
  inTable = false,
): string {
  const simple = simplifyInlines(inlines, options);
  const text = textOf(simple);
  const hasTildes = text.indexOf("~") !== text.lastIndexOf("~");
  const bracketsMayPair = /\]\(|`/.test(text);
  const pieces: Piece[] = [];
  const { forMdx } = options;
  addPieces(pieces, simple, { inLink: false, inTable, hasTildes, bracketsMayPair, forMdx }, false);
  makeDelimitersFlank(pieces);
  // A paragraph that starts with `[1]:` would define a link, and vanish. A label that is left open
  // may find its `]:` in a later block.
  const first = pieces[0];
  if (first?.role === "text" && (text.includes("]:") || !/^[^\\\]]*\]/.test(first.text))) {
    first.text = first.text.replace(/^\s*\[/, "\\[");
  }
  const written = pieces.map((piece) => piece.text).join("");
  if (!forMdx) return written;
  return written.replace(
    /^\s*(i(?=mport\s)|e(?=xport\s))/,
    (_, c: string) => `&#${c.charCodeAt(0)};`,
  );
}

interface Piece {
  role: "text" | "opener" | "closer" | "other";
  text: string;
}

function addPieces(
  pieces: Piece[],
  inlines: readonly Inline[],
  around: Surroundings,
  inStrong: boolean,
): void {
  inlines.forEach((inline, index) => {
    if (inline.kind === "text") {
      pieces.push({ role: "text", text: escapeText(inline.text, around) });
    } else if (inline.kind === "code") {
      pieces.push(codePiece(inline.text, around));
    } else if (inline.kind === "line-break") {
      pieces.push({ role: "other", text: "\\\n" });
    } else if ("target" in inline) {
      addLink(pieces, inline, around, inStrong);
    } else {
      // Where the two styles meet, each has its own character, so that runs cannot merge.
      const meetsStrong =
        inStrong || [inlines[index - 1], inlines[index + 1], ...inline.inlines].some(isStrong);
      const text = isStrong(inline) ? "**" : meetsStrong ? "_" : "*";
      pieces.push({ role: "opener", text });
      addPieces(pieces, inline.inlines, around, inStrong || isStrong(inline));
      pieces.push({ role: "closer", text });
    }
  });
}

function isStrong(inline: Inline | undefined): boolean {
  return inline?.kind === "strong";
}

function addLink(pieces: Piece[], link: Link, around: Surroundings, inStrong: boolean): void {
  const target = escapeTarget(link.target);
  if (link.kind === "autolink" && target === link.target) {
    pieces.push({ role: "other", text: `<${target}>` });
    return;
  }
  pieces.push({ role: "other", text: link.kind === "image" ? "![" : "[" });
  addPieces(pieces, link.inlines, { ...around, inLink: true }, inStrong);
  pieces.push({ role: "other", text: `](${target})` });
}

function codePiece(raw: string, around: Surroundings): Piece {
  const code = withoutControls(raw).replace(/[\n\t]/g, " ") || " ";
  // Renderers disagree on where such a span ends, and its rest would then be read as markup.
  if ((around.inTable && code.includes("\\|")) || (around.inLink && /`|\]:/.test(code))) {
    return { role: "text", text: escapeText(code, { ...around, hasTildes: true }) };
  }
  const delimiter = backticksAround(code, 1);
  const losesSpaces = code.startsWith(" ") && code.endsWith(" ") && code.trim() !== "";
  const padding = losesSpaces || code.startsWith("`") || code.endsWith("`") ? " " : "";
  const content = around.inTable ? code.replaceAll("|", "\\|") : code;
  return { role: "other", text: delimiter + padding + content + padding + delimiter };
}

/**
 * CommonMark is stricter than Autodoc about what may stand beside a delimiter: `a*(b)*` is no
 * emphasis there. Written as a character reference, the neighbour counts as punctuation.
 */
function makeDelimitersFlank(pieces: Piece[]): void {
  for (let index = pieces.length - 1; index >= 0; index--) {
    if (pieces[index]!.role === "opener") flank(pieces, index, 1);
  }
  for (let index = 0; index < pieces.length; index++) {
    if (pieces[index]!.role === "closer") flank(pieces, index, -1);
  }
}

function flank(pieces: Piece[], index: number, inward: 1 | -1): void {
  const inner = pieces[index + inward]!;
  const outer = pieces[index - inward];
  if (/\s/.test(edgeOf(inner, inward))) encodeEdge(inner, inward);
  const intraWord = pieces[index]!.text !== "_" && /[\p{L}\p{N}]/u.test(edgeOf(inner, inward));
  if (outer && !intraWord && /[^\s!-/:-@[-`{-~\p{P}]/u.test(edgeOf(outer, -inward))) {
    encodeEdge(outer, -inward);
  }
}

/** The first character where `side` is positive, and otherwise the last. */
function edgeOf({ text }: Piece, side: number): string {
  return (side > 0 ? [...text.slice(0, 2)][0] : [...text.slice(-2)].at(-1)) ?? "";
}

function encodeEdge(piece: Piece, side: number): void {
  if (piece.role !== "text") return;
  const edge = edgeOf(piece, side);
  const reference = `&#${edge.codePointAt(0)};`;
  // An `_` or `\` that was harmless beside the character is not beside the reference.
  if (side > 0) {
    const rest = piece.text.slice(edge.length);
    piece.text = reference + rest.replace(/^_+/, (run) => "\\_".repeat(run.length));
  } else {
    piece.text = escapeTail(piece.text.slice(0, -edge.length)) + reference;
  }
}

function escapeTail(text: string): string {
  let end = text.length;
  while (text[end - 1] === "_") end--;
  let start = end;
  while (text[start - 1] === "\\") start--;
  const endsInEscape = (end - start) % 2 === 1;
  if (end === text.length) return endsInEscape ? `${text}\\` : text;
  return endsInEscape ? text : text.slice(0, end) + "\\_".repeat(text.length - end);
}
