import type { Container, DocBlock, Member, Region } from "../../../server/src/syntax/outline";
import type { SourceFile } from "../../../server/src/syntax/source-file";
import type { Span } from "../../../server/src/syntax/span";

/** A line for each member and region. `show` gives the form of a span, by default its text. */
export function renderOutline(
  file: SourceFile,
  show = ({ start, end }: Span) => `«${file.text.slice(start, end).trim().replace(/\s+/g, " ")}»`,
): string {
  const lines: string[] = [];
  const part = (label: string, span?: Span) => (span ? ` ${label} ${show(span)}` : "");
  const docs = (block?: DocBlock) => block?.lines.map((line) => ` ${show(line)}`).join("") ?? "";

  function addMember(member: Member, indent: string) {
    const head = [member.isPublic && "pub", member.kind, member.name].filter(Boolean).join(" ");
    const parts = part("type", member.typeSpan) + part("value", member.valueSpan);
    lines.push(indent + head + parts + docs(member.docs));
    for (const region of member.regions) addRegion(region, `${indent}  `);
  }
  function addRegion(region: Region, indent: string) {
    if (region.kind === "block") lines.push(`${indent}${region.isClosed ? "" : "unclosed "}block`);
    else lines.push(indent + region.kind + part("of", region.argumentSpan) + docs(region.docs));
    for (const inner of region.regions) addRegion(inner, `${indent}  `);
    for (const member of (region as Container).members ?? []) addMember(member, `${indent}  `);
  }

  addRegion(file.root, "");
  for (const { start, brokenAt } of file.segments) {
    if (brokenAt === undefined) continue;
    lines.push(`broken on line ${file.text.slice(0, start + brokenAt).split("\n").length}`);
  }
  return lines.join("\n");
}
