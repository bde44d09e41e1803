const docLine = /^([ \t]*(?:\/\/\/(?!\/)|\/\/!))((?: *(?:>|[-*+] |\d+[.)] ))* *)/;
const docMarker = /^\s*(?:\/\/\/(?!\/)|\/\/!)/;
const declaration =
  /^\s*(?:(?:pub|export|extern(?: "\w+")?|inline|noinline|threadlocal) )*(?:fn [\w@"]+\(|(?:const|var) [\w@"]+(?::| =))|^\s*(?:test\b.*\{|\w+(?:: \S.*| = \S.*)?,)\s*$/;

/**
 * What to put in place of the whole line if `pasted` is the code that the comment above is about:
 * Enter has only left a marker there. `above` are the lines before it, nearest last.
 */
export function asDocumentedCode(
  pasted: string,
  line: string,
  above: readonly string[],
  below: string,
): string | undefined {
  const indent = /^([ \t]*)\/\/[/!][ \t]*$/.exec(line)?.[1];
  if (indent === undefined || docMarker.test(below)) return undefined;
  const docs = above.slice(above.findLastIndex((each) => !docMarker.test(each)) + 1);
  const isFenced = docs.filter((each) => each.includes("```")).length % 2 === 1;
  const isAnnounced = /:\s*$/.test(docs.findLast((each) => /\w/.test(each)) ?? "");
  const lines = pasted
    .trimEnd()
    .replace(/^\s*\n/, "")
    .split(/\r\n|\r|\n/);
  const code = lines.filter((each) => !/^\s*\/\//.test(each));
  // A line of prose may end in a comma too.
  const isCode = declaration.test(code[0] ?? "") && /[;,{}]\s*(?:\/\/.*)?$/.test(code.at(-1)!);
  if (docs.length === 0 || isFenced || isAnnounced || !isCode) return undefined;
  return dedented(lines)
    .map((each) => each && indent + each)
    .join("\n");
}

/**
 * What to insert for `pasted` so that all of it stays in the doc comment, given the text of the
 * line on each side of the selection. Nothing where an ordinary paste is right.
 */
export function withDocMarkers(pasted: string, before: string, after: string): string | undefined {
  const [, prefix, markers = ""] = docLine.exec(before) ?? [];
  const written = pasted.split(/\r\n|\r|\n/);
  const endsLine = written.at(-1)!.trim() === "" && written.length > 1;
  if (endsLine) written.pop();
  // One line and its break is also what copying without a selection gives, to be pasted above.
  if (prefix === undefined || written.length < 2) return undefined;

  const lines = withoutMarkers(written);
  const margin = markers.replace(/[^>]/g, " ") || " ";
  // Zig refuses a tab in a doc comment.
  const [first, ...others] = dedented(lines.map((line) => line.replaceAll("\t", "    ")));
  const marked = others.map((line) => (prefix + margin + line).trimEnd());
  if (endsLine && after.trim() !== "") marked.push(prefix + margin);
  return [(before === prefix ? " " : "") + first, ...marked].join("\n");
}

/** Lines of another doc comment lose their markers. Among code, they are part of an example. */
function withoutMarkers(lines: string[]): string[] {
  const isDocs = lines.slice(1).every((line) => docMarker.test(line));
  if (!isDocs) return lines;
  const [first, ...others] = lines.map((line) => line.replace(docMarker, ""));
  // A selection that starts within a line leaves out the space after its marker.
  return [docMarker.test(lines[0]!) ? first! : ` ${first!.trimStart()}`, ...others];
}

/** A selection often starts after its first line's indentation, which a last `}` then betrays. */
function dedented(lines: string[]): string[] {
  const indentOf = (line: string): number => line.search(/\S/);
  const lacksFirstIndent = indentOf(lines[0]!) === 0 && /^\s*[)}]/.test(lines.at(-1)!);
  const common = lines
    .slice(lacksFirstIndent ? 1 : 0)
    .map(indentOf)
    .reduce((least, indent) => (indent < 0 ? least : Math.min(least, indent)), Infinity);
  return lines.map((line) => line.slice(Math.min(common, Math.max(indentOf(line), 0))));
}
