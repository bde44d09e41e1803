import { basename, join } from "node:path";
import { mentionsInDocs } from "../../server/src/mentions";
import { locationOf } from "../../server/src/resolve/evaluate/declaration";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { positionAt } from "../../server/src/workspace/files/positions";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

/** Asks about the mentions of a fixture's main.zig. */
export function withMentions(files, question) {
  const workspace = memoryWorkspace(files, { zigLibPath: join(PROJECT, "lib") });
  const main = Object.keys(files).find((name) => basename(name) === "main.zig");
  return workspace.answer(() => {
    const file = workspace.files.get(join(PROJECT, main));
    const env = Environment.of(workspace);
    const mentions = file.docBlocks.flatMap((block) => mentionsInDocs(block, env, "package"));
    return question(mentions, file, env);
  });
}

/** A mention or a part as it is written, after the number of its line. */
export function written(file, { start, end }) {
  const text = file.text.slice(start, end).replace(/\n\s*\/\/[/!]\s*/g, " ");
  return `${positionAt(file, start).line + 1}: ${text}`;
}

/** For each part, the lines of its declarations. */
export function targets({ parts }) {
  const steps = parts.map(({ target, declarations }) =>
    target.kind === "missing" ? "missing" : declarations.map(where).join("|") || "?",
  );
  return steps.join(" ");
}

function where(declaration) {
  const { file, span } = locationOf(declaration);
  const name = basename(file.path) === "main.zig" ? "" : `${basename(file.path)}:`;
  return `${name}${positionAt(file, span.start).line + 1}`;
}
