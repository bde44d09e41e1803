import assert from "node:assert/strict";
import { renderPage } from "../../client/src/preview-html";

describe("the preview's HTML", () => {
  it("keeps links to the source", async () => {
    assert.match(await renderPage("[a](file:///a%20b.zig#L4)"), /href="file:\/\/\/a%20b\.zig#L4"/);
  });

  it("colours Zig, and only Zig", async () => {
    assert.match(await renderPage("```zig\nconst a = 1;\n```"), /"storage type zig">const</);
    assert.doesNotMatch(await renderPage("```c\nconst a = 1;\n```"), /<span/);
  });

  it("keeps code as text", async () => {
    for (const tag of ["zig", "html"]) {
      assert.doesNotMatch(await renderPage(`\`\`\`${tag}\n<b> "<b>" // <b>\n\`\`\``), /<b>/);
    }
  });
});
