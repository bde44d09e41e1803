import { basename, join } from "node:path";
import { locationOf } from "../../server/src/resolve/evaluate/declaration";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { mentionsInDocs } from "../../server/src/mentions";
import { positionAt } from "../../server/src/workspace/files/positions";
import { runFixtures } from "../support/fixtures";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

// A line for each mention in main.zig: its place, how near it was found, and where each part leads.
describe("mentions", () => {
  runFixtures("mentions", ({ files }) => {
    const workspace = memoryWorkspace(files, { zigLibPath: join(PROJECT, "lib") });
    const main = Object.keys(files).find((name) => basename(name) === "main.zig");
    return workspace.answer(() => {
      const file = workspace.files.get(join(PROJECT, main));
      const env = Environment.of(workspace);
      return file.docBlocks
        .flatMap((block) => mentionsInDocs(block, env, "package"))
        .map((mention) => render(file, mention))
        .join("\n");
    });
  });
});

function render(file, { start, end, place, nearness, parts }) {
  const steps = parts.map((part) => {
    if (part.target.kind === "missing") return "missing";
    return part.declarations.map(where).join("|") || "?";
  });
  const text = file.text.slice(start, end).replace(/\n\s*\/\/[/!]\s*/g, " ");
  const line = positionAt(file, start).line + 1;
  return `${line}: ${text} (${[place, nearness].filter(Boolean).join(", ")}) ${steps.join(" ")}`;
}

function where(declaration) {
  const { file, span } = locationOf(declaration);
  const name = basename(file.path) === "main.zig" ? "" : `${basename(file.path)}:`;
  return `${name}${positionAt(file, span.start).line + 1}`;
}
