import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { accountOf } from "../../server/src/api/account";
import { inferredErrorsOf } from "../../server/src/api/inferred-errors";
import { errorActions } from "../../server/src/features/actions/errors";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { applyEdits } from "../../server/src/syntax/span";
import { Workspace } from "../../server/src/workspace/workspace";
import { readFixtures } from "../support/fixtures";
import { atCursors } from "../support/hover";
import { errorsOfSubjects } from "../support/inferred-errors";
import { folderWith } from "../support/run-command";
import { zigExecutable, zigLibDir } from "./support/zig";

/** Each answer is a compile error of its own, so a function that does not compile costs only itself. */
const REPORT = `const std = @import("std");
fn report(comptime index: []const u8, comptime function: anytype) void {
    const Result = @typeInfo(@TypeOf(function)).@"fn".return_type.?;
    var text: []const u8 = "<" ++ index ++ ">";
    if (@typeInfo(@typeInfo(Result).error_union.error_set).error_set) |all| {
        for (all) |each| text = text ++ each.name ++ ",";
    } else text = text ++ "anyerror,";
    @compileError(text);
}
`;

/** What the compiler complains of. */
function compile(root: string, files): string {
  const cwd = folderWith({ ...files, "root.zig": root });
  const args = ["build-obj", "-fno-emit-bin", "-target", "x86_64-linux", "root.zig"];
  const env = { ...process.env, ZIG_LIB_DIR: zigLibDir, ZIG_GLOBAL_CACHE_DIR: join(cwd, "cache") };
  return spawnSync(zigExecutable, args, { cwd, env, encoding: "utf8", maxBuffer: Infinity }).stderr;
}

/** The sorted errors of each function, by Zig. */
function askCompiler(functions: string[], files = {}): (string[] | undefined)[] {
  const questions = functions.map((path, index) => `comptime { report("${index}", ${path}); }\n`);
  const stderr = compile(REPORT + questions.join(""), files);
  const answers = functions.map(() => undefined);
  for (const [, index, names] of stderr.matchAll(/error: <(\d+)>(.*)/g))
    answers[index] = names.split(",").slice(0, -1).sort();
  return answers;
}

const namesOf = ({ list, groups }) =>
  groups.some(({ openness }) => openness === "any")
    ? ["anyerror"]
    : list.map(({ name }) => name).sort();

/** The public functions of std that infer their errors and take nothing at compile time. */
function fallibleFunctions(workspace) {
  const file = workspace.files.get(join(zigLibDir, "std/std.zig"));
  const namespaces = [
    { path: "std", account: accountOf({ kind: "file", file, env: Environment.of(workspace) }) },
  ];
  const seen = new Set();
  const found = [];
  for (const {
    path,
    account: { body },
  } of namespaces) {
    const isForOthers = /^std\.(c|os\.(?!linux)\w+|Target\.\w+\.\w+)$/.test(path);
    if (isForOthers || !body || seen.has(body.container)) continue;
    seen.add(body.container);
    for (const account of body.members.filter(({ name }) => /^\w+$/.test(name))) {
      const entry = { path: `${path}.${account.name}`, account };
      if (account.member.kind === "const") namespaces.push(entry);
      else if (
        account.typeText?.startsWith("!") &&
        !/\b(comptime|anytype|inline)\b/.test(account.signature().text)
      )
        found.push({ ...entry, errors: inferredErrorsOf(account) });
    }
  }
  return found;
}

describe("inferred errors, against the compiler", () => {
  const { files } = readFixtures("inferred-errors").find(({ name }) => name === "exact");
  const names = Object.keys(files);
  const subjects = names.map((name) => `@import("${name}").subject`);

  it("agrees on the fixtures", async () => {
    const ours = await errorsOfSubjects(files);
    const theirs = askCompiler(subjects, files);
    names.forEach((name, index) => assert.deepEqual(namesOf(ours[name]), theirs[index], name));
  });

  it("writes signatures that compile, and that keep the set", async () => {
    const cursors = names.map((file) => ({ file, offset: files[file].indexOf("fn subject") }));
    const texts = await atCursors({ files, cursors }, (workspace, file, offset) =>
      applyEdits(file.text, errorActions(workspace, file, offset)[0]?.edits ?? []),
    );
    const edited = Object.fromEntries(names.map((name, index) => [name, texts[index]]));
    assert.ok(names.filter((name) => edited[name] !== files[name]).length > names.length / 2);
    // A written set is known without the body, which only a use makes the compiler analyse.
    const uses = subjects.map(
      (path, index) => `export const use${index}: *const anyopaque = &${path};\n`,
    );
    assert.equal(compile(uses.join(""), edited), "");
    assert.deepEqual(askCompiler(subjects, edited), askCompiler(subjects, files));
  });

  it("is exact for nine in ten functions of std, and seldom wrongly complete", async () => {
    const workspace = new Workspace({ settingsFor: () => ({ zigLibPath: zigLibDir }) });
    const functions = await workspace.answer(() => fallibleFunctions(workspace));
    const answers = askCompiler(functions.map(({ path }) => path));
    const judged = functions.flatMap((each, index) =>
      answers[index] ? { ...each, truth: answers[index] } : [],
    );
    const differing = judged.filter(({ errors, truth }) => namesOf(errors).join() !== truth.join());
    const wrong = differing.filter(({ errors }) => errors.isComplete).map(({ path }) => path);
    console.log(
      `      ${judged.length} functions, ${differing.length} differ, ${wrong.length} wrongly complete`,
    );
    assert.ok(judged.length > 300 && differing.length <= 0.1 * judged.length);
    assert.ok(wrong.length <= 0.02 * judged.length, wrong.join());
  });
});
