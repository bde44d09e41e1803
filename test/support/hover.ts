import { join } from "node:path";
import { hoverAt } from "../../server/src/features/hover";
import { memoryWorkspace, PROJECT } from "./memory-file-system";

/** Asks `question(workspace, file, offset)` at each cursor of a fixture. Its `lib/std` is the std. */
export async function atCursors({ files, cursors }, question) {
  const workspace = memoryWorkspace(files, { zigLibPath: join(PROJECT, "lib") });
  const answers = [];
  for (const { file, offset } of cursors) {
    const source = () => workspace.files.get(join(PROJECT, file));
    answers.push(await workspace.answer(() => question(workspace, source(), offset)));
  }
  return answers;
}

/** The text of a hover, with links that are the same on every machine. */
export function hoverText(workspace, file, offset, options = {}) {
  const hover = hoverAt(workspace, file, offset, {
    format: "markdown",
    companion: false,
    host: { os: "linux", arch: "x86_64" },
    ...options,
  });
  return hover?.text.replace(/file:[^)]*?\/project\//g, "");
}
