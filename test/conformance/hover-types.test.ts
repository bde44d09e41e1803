import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { valueOf } from "../../server/src/resolve/evaluate/declared-values";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { resolveAt } from "../../server/src/resolve/evaluate/names";
import { typeOf } from "../../server/src/resolve/evaluate/values";
import { typeText } from "../../server/src/resolve/type-text";
import { Workspace } from "../../server/src/workspace/workspace";
import { zigExecutable, zigLibDir } from "./support/zig";

describe("the types of locals", () => {
  it("are the compiler's, wherever one is spelled out", async () => {
    const source = readFileSync(path.join(__dirname, "../fixtures/compiled-types.zig"), "utf8");
    const locals = [...source.matchAll(/(?<=^ {4}const )\w+/gm)];
    const workspace = new Workspace({ settingsFor: () => ({ zigLibPath: zigLibDir }) });
    const file = workspace.files.open("untitled:main.zig", source);
    const ours = await workspace.answer(() =>
      locals.map(({ index }) => {
        const [local] = resolveAt(file, index, Environment.of(workspace)).declarations;
        return typeText(typeOf(valueOf(local)));
      }),
    );
    const theirs = compiledTypes(source, locals);
    // A call such as `Span([*:0]const u8)` names the type without spelling it out.
    const isSpelled = (text) => text !== undefined && !/(?<![@\w])[A-Z]\w*\(/.test(text);
    const compared = [...locals.keys()].filter((index) => isSpelled(ours[index]));
    const report = (types) => compared.map((index) => `${locals[index][0]}: ${types[index]}`);
    console.log(`      ${compared.length} of ${locals.length} are spelled out`);
    assert.deepEqual(report(ours), report(theirs));
    assert.ok(compared.length >= 0.85 * locals.length);
  });
});

function compiledTypes(source, locals) {
  const folder = mkdtempSync(path.join(tmpdir(), "zig-doc-lsp-"));
  try {
    const probes = locals.map(([name]) => `@compileLog(@TypeOf(${name}));`).join("\n");
    writeFileSync(path.join(folder, "main.zig"), source.replace("// probes", probes));
    const { stderr } = spawnSync(zigExecutable, ["test", "main.zig", "-fno-emit-bin"], {
      cwd: folder,
      encoding: "utf8",
      env: { ...process.env, ZIG_LIB_DIR: zigLibDir },
    });
    const types = [...stderr.matchAll(/^@as\(type, (.*)\)$/gm)].map(([, type]) => type);
    assert.equal(types.length, locals.length, stderr);
    return types;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
