import { widthOf } from "../../comments/columns";
import type { Span } from "../../syntax/span";
import { safeText } from "../terminal";

/** How much of a long line is shown on each side of where the fault starts. */
const CONTEXT = 120;

/** The line on which `span` starts, safe to print, and the marks that go beneath the span. */
export function excerptOf(text: string, { start, end }: Span): { line: string; marks: string } {
  const earlier = text.slice(Math.max(start - CONTEXT, 0), start);
  const later = text.slice(start, start + CONTEXT);
  const before = earlier.slice(Math.max(earlier.lastIndexOf("\n"), earlier.lastIndexOf("\r")) + 1);
  const [rest = ""] = later.split(/[\r\n]/, 1);

  const lead = before.length === CONTEXT ? `…${before}` : before.replace(/^\ufeff/, "");
  const tail = rest.length === CONTEXT ? "…" : "";
  const markedWidth = widthOf(printable(rest.slice(0, end - start)));
  return {
    line: printable(lead + rest + tail),
    marks: `${" ".repeat(widthOf(printable(lead)))}^${"~".repeat(Math.max(markedWidth - 1, 0))}`,
  };
}

function printable(text: string): string {
  return safeText(text.replaceAll("\t", "    ").toWellFormed());
}
