import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Model-written cases: the hover at `$0` in `main.zig` holds each of `has` and none of `lacks`. */
export function sampleHovers() {
  const lines = ["hover-samples.jsonl", "hover/harder-samples.jsonl"].flatMap((name) =>
    readFileSync(join(__dirname, "../fixtures", name), "utf8")
      .trim()
      .split("\n"),
  );
  return lines.map((line) => {
    const { name, files, has, lacks } = JSON.parse(line);
    const main = files["main.zig"];
    return {
      name,
      needsStd: main.includes('@import("std")'),
      files: { ...files, "main.zig": main.replace("$0", "") },
      cursors: [{ file: "main.zig", offset: main.indexOf("$0") }],
      check(text = "") {
        for (const wanted of has) assert.ok(text.includes(wanted), `no ${wanted} in:\n${text}`);
        for (const unwanted of lacks)
          assert.ok(!text.includes(unwanted), `${unwanted} in:\n${text}`);
      },
    };
  });
}
