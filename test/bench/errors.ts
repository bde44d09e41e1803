// A cold hover that has to infer an error set, against one that does not.
import assert from "node:assert/strict";
import { uriOf } from "../support/lsp-client";
import { median, positionIn, printTable, repeated, scratchFile, withServer } from "./support";
import { hoverText } from "./typing";

const STARTS = 5;
const PLAIN = "mem.eql";
const INFERRING = [
  "SemanticVersion.parse",
  "Io.Dir.updateFile",
  "zip.extract",
  "crypto.Certificate.verify",
];

export async function errors({ ours }) {
  const times = [];
  for (const path of [PLAIN, ...INFERRING])
    times.push([
      `std.${path}`,
      median(await repeated(STARTS, () => starting(ours, path))),
    ] as const);
  printTable(
    ["process start to a hover on", "median ms", "ratio (target 3)"],
    times.map(([name, time]) => [name, time, time / times[0][1]]),
  );
}

function starting(command, path: string) {
  const text = `const std = @import("std");\nconst a = std.${path};\n`;
  const uri = uriOf(scratchFile("errors.zig", text));
  const start = performance.now();
  return withServer(command, async (client) => {
    client.open(uri, text);
    const hover = await hoverText(client, uri, positionIn(text, text.length - 3));
    assert.equal(hover.includes("inferred for"), path !== PLAIN);
    return performance.now() - start;
  });
}
