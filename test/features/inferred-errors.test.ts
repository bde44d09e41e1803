import assert from "node:assert/strict";
import { errorActions } from "../../server/src/features/actions/errors";
import { renderEdits, runFixtures } from "../support/fixtures";
import { atCursors } from "../support/hover";
import { errorsOfSubjects } from "../support/inferred-errors";

describe("inferred errors", () => {
  runFixtures("inferred-errors", async ({ files }) =>
    Object.entries(await errorsOfSubjects(files))
      .map(([file, { list, isComplete }]) => {
        const names = list.map(({ name }) => name).sort();
        return `${file}: ${[...names, ...(isComplete ? [] : ["and others"])].join(", ") || "none"}\n`;
      })
      .join(""),
  );

  it("says so where a chain of calls is too long to follow", async () => {
    const link = (n) => `fn step${n}() !void { try step${n + 1}(); return error.E${n}; }\n`;
    const chain = Array.from({ length: 200 }, (_, n) => link(n)).join("");
    const source = `${chain}fn step200() !void {}\nfn subject() !void { try step0(); }`;
    const { list, isComplete } = (await errorsOfSubjects({ "main.zig": source }))["main.zig"];
    assert.ok(!isComplete && list.some(({ name }) => name === "E20"));
  });

  it("counts no call twice where many paths lead to one function", async () => {
    const link = (n) =>
      `fn step${n}() !void { try step${n + 1}(); try step${n + 1}(); try step0(); }\n`;
    const chain = Array.from({ length: 25 }, (_, n) => link(n)).join("");
    const source = `${chain}fn step25() !void { return error.Last; }\nfn subject() !void { try step0(); }`;
    const { list, isComplete } = (await errorsOfSubjects({ "main.zig": source }))["main.zig"];
    assert.deepEqual([list.map(({ name }) => name), isComplete], [["Last"], true]);
  });
});

describe("actions that write errors down", () => {
  runFixtures("error-actions", async (fixture) => {
    const answers = await atCursors(fixture, (workspace, file, offset) =>
      errorActions(workspace, file, offset).map(
        ({ title, edits }) => `  ${title}\n${renderEdits(file.text, edits)}`,
      ),
    );
    return answers.map((actions, index) => `$${index}\n${actions.join("")}`).join("");
  });
});
