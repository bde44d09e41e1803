import type { VNode } from "preact";
import { withoutControls } from "../../../comments/markdown/safety";
import type { SourceFile } from "../../../syntax/source-file";
import { Painter, type CodeLink } from "../text/code";
import type { Atlas } from "./atlas";
import type { Page } from "./frame";

/** In each, the name of a published declaration leads back to its docs. */
export function* sourcePages(atlas: Atlas): Generator<Omit<Page, "menu">> {
  const links = new Map<SourceFile, CodeLink[]>();
  for (const { account } of atlas.names) {
    const href = atlas.hrefOf(account);
    for (const { member } of new Set([account, account.target])) {
      if (member === undefined || member.name === "") continue;
      if (!links.has(member.file)) links.set(member.file, []);
      links.get(member.file)!.push({ ...member.nameSpan, href, isDeclared: true });
    }
  }
  for (const [file, address] of atlas.attachments.sourceViews) {
    const title = withoutControls(atlas.attachments.shownPathOf(file));
    const inOrder = links.get(file)?.sort((a, b) => a.start - b.start) ?? [];
    const body = sourceView(title, file.text, inOrder);
    yield { address, title, body, contents: [], isWide: true };
  }
}

/** A whole file with an anchor `L12` at each line. */
function sourceView(path: string, text: string, links: readonly CodeLink[]): VNode {
  // The carriage returns are stepped over, so that line ends do not change the page.
  const painter = new Painter({ text, links });
  const lines: string[] = [];
  for (let start = text.startsWith("\ufeff") ? 1 : 0; start < text.length;) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    painter.skipTo(start);
    const html = painter.htmlUntil(text[end - 1] === "\r" ? end - 1 : end);
    lines.push(`<span id="L${lines.length + 1}">${html}\n</span>`);
    start = end + 1;
  }
  return (
    <>
      <header class="title">
        <h1>
          {path} <small>source</small>
        </h1>
      </header>
      <pre class="source" tabIndex={0}>
        <code dangerouslySetInnerHTML={{ __html: lines.join("") }} />
      </pre>
    </>
  );
}
