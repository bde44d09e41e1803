import { SourceFile } from "../syntax/source-file";
import { applyEdits, editBetween, type TextEdit } from "../syntax/span";
import { codeGuard } from "./edits/code-guard";
import { placementErrors } from "./placement";

/** Fixes that touch each other wait for a later pass; real files need two or three. */
const MAX_PASSES = 20;

/** The edits that apply every safe fix, so that fixing the result again would change nothing. */
export function fixAll(file: SourceFile): TextEdit[] {
  const firstPass = safeEdits(file);
  let text = file.text;
  let edits = firstPass;
  let passes = 0;
  for (; edits.length > 0 && passes < MAX_PASSES; passes++) {
    text = applyEdits(text, edits);
    edits = safeEdits(new SourceFile(file.path, text));
  }
  return passes <= 1 ? firstPass : [editBetween(file.text, text)];
}

function safeEdits(file: SourceFile): TextEdit[] {
  const diagnostics = placementErrors(file);
  if (diagnostics.length === 0) return [];
  const taken = new Uint8Array(file.text.length + 1);
  // An insertion may not fall inside another edit, but several may share an offset.
  const isFree = ({ start, end }: TextEdit): boolean =>
    start === end
      ? taken[start] !== INSIDE
      : !taken.subarray(start, end).some((mark, index) => mark >= (index ? INSERTION : FIRST));
  const chosen: (readonly TextEdit[])[] = [];
  for (const diagnostic of diagnostics) {
    const fix = diagnostic.fixes().find((candidate) => candidate.isSafe);
    if (!fix?.edits.every(isFree)) continue;
    for (const edit of fix.edits) {
      taken.fill(INSIDE, edit.start, edit.end);
      taken[edit.start] = edit.start < edit.end ? FIRST : taken[edit.start] || INSERTION;
    }
    chosen.push(fix.edits);
  }
  // Fixes that are each harmless may not be so together, and then take a pass each.
  const edits = (codeGuard(file.text)(chosen.flat()) ? chosen : chosen.slice(0, 1)).flat();
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

// What an offset is taken by.
const INSERTION = 1;
const FIRST = 2;
const INSIDE = 3;
