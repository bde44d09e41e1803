import assert from "node:assert/strict";
import { relative, sep } from "node:path";
import { diagnose } from "../../server/src/lints/diagnose";
import { applyEdits } from "../../server/src/syntax/span";
import { RULES } from "../../server/src/lints/rules";
import { Workspace } from "../../server/src/workspace/workspace";
import { askOracle, zigFiles, zigLibDir } from "./support/zig";

/** Fixes in one round are applied together, so they may not touch. */
function inRounds(fixes) {
  const rounds = [];
  const extents = fixes.map(({ edits }) => ({
    edits,
    start: Math.min(...edits.map(({ start }) => start)),
    end: Math.max(...edits.map(({ end }) => end)),
  }));
  for (const fix of extents.sort((a, b) => a.start - b.start)) {
    const round = rounds.find((each) => each.at(-1).end < fix.start);
    if (round) round.push(fix);
    else rounds.push([fix]);
  }
  return rounds.map((round) => round.flatMap(({ edits }) => edits));
}

describe("the lints on std, with every rule on", () => {
  const rules = Object.fromEntries(RULES.map(({ code }) => [code, "warning"]));
  const found = [];
  const fixed = [];

  // Without `onFault`, a rule that throws fails this hook.
  before(async () => {
    const workspace = new Workspace({ settingsFor: () => ({ rules, zigLibPath: zigLibDir }) });
    for (const path of zigFiles("std")) {
      const name = relative(zigLibDir, path).replaceAll(sep, "/");
      const { text, diagnostics, fixes } = await workspace.answer(() => {
        const file = workspace.files.get(path);
        const diagnostics = diagnose(workspace, file, { includeHints: true });
        return { text: file.text, diagnostics, fixes: diagnostics.map(({ fixes }) => fixes()) };
      });
      for (const [index, { code, severity, message }] of diagnostics.entries())
        found.push({
          name,
          code,
          severity,
          message,
          fixes: fixes[index].map(({ title }) => title),
        });
      for (const edits of inRounds(fixes.flat()))
        fixed.push({ name, text: applyEdits(text, edits) });
    }
  });

  const broken = () =>
    found
      .filter(({ code, severity }) => code === "broken-reference" && severity === "warning")
      .map(({ name, message }) => {
        const names = message.replace(/: is .*/, "").match(/(?<=`)\S+(?=`)/g);
        return `${name} ${names.join(".")}`;
      });

  it("find the references to declarations that are gone, and no others", () => {
    assert.deepEqual([...new Set(broken())].sort(), [
      "std/Build/Cache/Path.zig std.ArrayHashMap",
      "std/Build/Watch.zig std.ArrayHashMap",
      "std/Io.zig error.UnsupportedClock",
      "std/Io/File/MultiReader.zig Streams.Buffer",
      "std/Io/Uring.zig Io.Batch.Storage",
      "std/Io/Writer.zig VTable.writeSplat",
      "std/Io/net.zig Ip6Address.Parsed",
      "std/Thread.zig wasi_tread_start",
      "std/crypto/25519/ed25519.zig SecretKey.generateDeterministic",
      "std/hash_map.zig std.ArrayHashMap",
      "std/http/Client.zig Request.wait",
      "std/http/Client.zig http.Reader.head_buffer",
      "std/http/Server.zig elide",
      "std/json.zig std.Io.GenericReader",
      "std/math/big/int.zig std.fmt.format",
      "std/os/linux/IoUring.zig buffers_size",
      "std/zig/Ast.zig Node.ExtraIndex",
      "std/zig/Zir.zig is_non_er",
    ]);
  });

  it("offer the function that a deprecated alias stands for, where its docs name another", () => {
    const uses = found.filter(({ message }) => message.startsWith("`lastIndexOf` is deprecated"));
    assert.ok(uses.length > 0);
    for (const { fixes } of uses) assert.match(fixes[0], /findLast`$/);
  });

  it("offer only fixes whose result Zig parses", () => {
    assert.ok(found.filter(({ fixes }) => fixes.length > 0).length > 1000);
    const answers = askOracle(
      "parse",
      fixed.map(({ text }) => text),
    );
    assert.deepEqual(
      fixed.flatMap(({ name }, index) =>
        answers[index].map(({ message }) => `${name}: ${message}`),
      ),
      [],
    );
  });
});
