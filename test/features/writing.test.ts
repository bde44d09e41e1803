import assert from "node:assert/strict";
import { writingActions } from "../../server/src/features/actions";
import { completionsAt } from "../../server/src/features/completion";
import { placementErrors } from "../../server/src/lints/placement";
import { documentLinks } from "../../server/src/features/document-links";
import { SourceFile } from "../../server/src/syntax/source-file";
import { applyEdits } from "../../server/src/syntax/span";
import { renderEdits, runFixtures } from "../support/fixtures";
import { atCursors } from "../support/hover";

const numbered = (answers) => answers.map((text, index) => `$${index}\n${text}`).join("");

describe("completion", () => {
  runFixtures("completion", async (fixture) =>
    numbered(
      await atCursors(fixture, (workspace, file, offset) => {
        const found = completionsAt(workspace, file, offset);
        const lines = (found?.items ?? []).map(({ text, kind, summary, isDeprecated }) =>
          `  ${file.text.slice(found.start, found.end)}|${text} (${isDeprecated ? "old " : ""}${kind}) ${summary}`.trimEnd(),
        );
        return lines.map((line) => `${line}\n`).join("");
      }),
    ),
  );
});

describe("writing actions", () => {
  runFixtures("actions", async (fixture) =>
    numbered(
      await atCursors(fixture, (_, file, offset) =>
        writingActions(file, { start: offset, end: offset }, 40)
          .map(({ title, edits }) => {
            assert.deepEqual(placementErrors(new SourceFile("", applyEdits(file.text, edits))), []);
            return `  ${title}\n${renderEdits(file.text, edits)}`;
          })
          .join(""),
      ),
    ),
  );
});

describe("document links", () => {
  it("are the web and mail addresses in docs, outside code", () => {
    const text = [
      "//! See https://example.com/a_(b). Or <mailto:x@example.com>.",
      "/// [a](https://example.com/c), [b](javascript:https://x), [c](page.md), `https://example.com/d`",
      "const a = 1; // https://example.com/e",
    ].join("\n");
    const links = documentLinks(new SourceFile("", text));
    assert.deepEqual(
      links.map(({ url }) => url),
      ["https://example.com/a_(b)", "mailto:x@example.com", "https://example.com/c"],
    );
    for (const { start, end, url } of links) assert.equal(text.slice(start, end), url);
  });
});
