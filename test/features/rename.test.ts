// In a fixture, `$0` is where the user renames, and each `$1` a name that ZLS then changes to `NEW`.
// Its docs show each edit that follows as [NEW], and as [NEW?] where it needs a review.
import { join, relative, sep } from "node:path";
import { followCodeEdit } from "../../server/src/features/rename/code-edit";
import { applyEdits } from "../../server/src/syntax/span";
import { runFixtures } from "../support/fixtures";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

describe("the docs after a rename in code", () => {
  runFixtures("rename", async ({ files, cursors, text }) => {
    const workspace = memoryWorkspace(files, { zigLibPath: join(PROJECT, "lib") });
    const paths = Object.keys(files).map((name) => join(PROJECT, name));
    const present = {
      workspace,
      gather: (steps) => workspace.answer(() => [...steps()].flat()),
      pause: async () => {},
      projectOf: () => paths.filter((path) => /\.(zig|md)$/.test(path)),
    };
    const [origin, ...places] = cursors.map(({ file, offset }) => ({
      file: workspace.files.get(join(PROJECT, file)),
      offset,
    }));
    const names = places.map(({ file, offset: start }) => {
      const [name] = /^(?:@"[^"]*"|\w+)/.exec(file.text.slice(start));
      return { file, start, end: start + name.length };
    });
    const newText = /^New name: (.*)/m.exec(text)?.[1] ?? "NEW";
    const ownPaths = [origin.file.path];
    const sequel = await followCodeEdit(present, { origin, ownPaths, names, newText });
    if ("refusal" in sequel) return sequel.refusal.replace(PROJECT + sep, "").replaceAll(sep, "/");

    const output = sequel.gap ? { gap: sequel.gap } : {};
    for (const file of new Set(sequel.edits.map((edit) => edit.file))) {
      const marked = sequel.edits
        .filter((edit) => edit.file === file)
        .map((edit) => ({ ...edit, text: `[${edit.text}${edit.needsReview ? "?" : ""}]` }));
      const before = file.text.split("\n");
      const lines = applyEdits(file.text, marked).split("\n");
      const name = relative(PROJECT, file.path).replaceAll(sep, "/");
      output[name] = lines.filter((line, index) => line !== before[index]).join("\n");
    }
    return output;
  });
});
