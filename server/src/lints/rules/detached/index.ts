// Docs that something cuts off from their declaration, or that have lost a line.

import { allBlocks } from "../../../comments/doc-comment";
import { Member, type DocBlock } from "../../../syntax/outline";
import { spanAt, type Span } from "../../../syntax/span";
import { changeMarkerFix, removeBlock, type CommentLines } from "../../edits/comment-edits";
import { suggestion, type Comment, type Violation, type Rule } from "../../rule";
import { gapBetween, spanOf, type Gap } from "./gap";
import { lostCode, strayLines } from "./plain-lines";

const DECLARATION =
  /^\/\/+\s*(?:(?:pub|export|extern|inline|threadlocal)\s+)*(?:fn\s+\w+\s*\(|(?:const|var)\s+\w+\s*[:=])/;
const FIELD = /^\/\/+\s*(?:\w+|@"[^"]*")(?::\s[^,]{1,200}| = [^,]{1,200})?,\s*(?:\/\/.*)?$/;
/** Three bare words in a row are prose: `total: The number of bytes,`. */
const PROSE = /^\/\/+[^/"]*?\b[A-Za-z]+ [a-z]+ [a-z]+\b/;

export const detached: Rule = {
  code: "detached",
  defaultLevel: "hint",
  description: "Docs that are cut off from their declaration.",
  onComment: check,
};

function check(comment: Comment): Violation[] {
  const { block, parsed } = comment;
  if (parsed.blocks.length === 0) return [];
  const { file, lines, marker, owner } = block;
  const member = owner instanceof Member ? owner : undefined;
  const findings: Violation[] = [];
  let fences: Span[] | undefined;
  let first = 0;
  for (const [index, line] of lines.entries()) {
    const next = lines[index + 1];
    const gap = gapBetween(file.text, line.end, (next ?? member)?.start ?? line.end);
    if (gap.blanks.length + gap.comments.length === 0) continue;
    const run = { file, marker, lines: lines.slice(first, index + 1) };
    fences ??= allBlocks(parsed).flatMap((each) =>
      each.kind === "code-block" ? comment.inFile(each) : [],
    );
    const isInFence = gap.comments.length > 0 && spanAt(fences, gap.comments[0]!.start);
    const finding = isInFence
      ? lostCode(run, gap)
      : ((member && first === 0 ? fileDocs(block, run, member, gap) : undefined) ??
        (member && cutOff(run, member, gap)) ??
        strayLines(run, gap, next));
    if (finding) findings.push(finding);
    first = index + 1;
  }
  if (member && first === 0) {
    const finding = fileDocs(block, block, member, { comments: [], blanks: [] });
    if (finding) findings.push(finding);
  }
  return findings;
}

function fileDocs(
  block: DocBlock,
  run: CommentLines,
  member: Member,
  gap: Gap,
): Violation | undefined {
  const { root, text } = block.file;
  if (member !== root.members[0] || root.docs) return undefined;
  const value = member.valueSpan && text.slice(member.valueSpan.start, member.valueSpan.end);
  const isPreamble =
    !member.isPublic && /^@(?:import\("(?:std|builtin)"\)|This\(\))/.test(value ?? "");
  const isMisspelt = run.lines.every(({ start }) => text.startsWith("///!", start));
  if (!isPreamble && !isMisspelt && (gap.blanks.length === 0 || gap.comments.length > 0))
    return undefined;
  return {
    ...spanOf(run.lines),
    message: `this documents ${nameOf(member)}, not the file: a file's own docs start with //!`,
    fixes() {
      const { title, edits } = changeMarkerFix(run, "//!");
      const slashes = run.lines.map(({ start }) => ({ start, end: start + 1, text: "" }));
      return [suggestion(title, isMisspelt ? slashes : edits)];
    },
  };
}

function cutOff(run: CommentLines, member: Member, gap: Gap): Violation | undefined {
  const { text } = run.file;
  const hasCode = gap.comments.some(({ start, end }) => isCode(text.slice(start, end), member));
  if (!hasCode && gap.blanks.length === 0) return undefined;
  const cause = hasCode ? "commented-out code" : "a blank line";
  return {
    ...spanOf(run.lines),
    message: `${cause} cuts this off from ${nameOf(member)}, which it documents all the same`,
    fixes() {
      const plain = { ...changeMarkerFix(run, "//"), isSafe: false };
      const blanks = gap.blanks.map((blank) => ({ ...blank, text: "" }));
      return hasCode
        ? [plain, suggestion("Remove the comment", removeBlock(run))]
        : [suggestion("Remove the blank line", blanks), plain];
    },
  };
}

/** Another spelling of the member itself, kept above it, cuts nothing off. */
function isCode(comment: string, member: Member): boolean {
  const isProse = PROSE.test(comment.slice(0, 200));
  const head = (DECLARATION.exec(comment) ?? (isProse ? undefined : FIELD.exec(comment)))?.[0];
  return head !== undefined && !head.split(/[:=(]/)[0]!.split(/\W+/).includes(member.name);
}

function nameOf(member: Member): string {
  return member.name === "" ? "what follows" : `\`${member.name}\``;
}
