// Runs the manual's recipes as they are printed. Two of them build the package from a git URL.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { flawed } from "../change/support";
import { Repo, ring, user } from "../history/support";
import { condaProgram, installCondaPrograms } from "../support/conda-programs.mjs";
import { printedUnder } from "../support/manual";
import { folderWith } from "../support/run-command";
import { zigExecutable, zigLibDir } from "./support/zig";

const root = join(__dirname, "../..");
const project = { "ring.zig": ring(), "user.zig": user(), "old.zig": flawed() };

/** The machine's own, for npm's registry and cache, but without what `npm run` has added. */
const machine = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_[a-z]|GIT_)/.test(name) || /_(registry|cache)$/.test(name),
  ),
);
const environment = {
  ...machine,
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  // As in npm 12.
  npm_config_allow_git: "none",
  GIT_CONFIG_GLOBAL: "/dev/null",
  ...{ GIT_AUTHOR_NAME: "Test", GIT_AUTHOR_EMAIL: "test@example.invalid" },
  ...{ GIT_COMMITTER_NAME: "Test", GIT_COMMITTER_EMAIL: "test@example.invalid" },
};

function shell(cwd: string, script: string, env = {}) {
  const options = { cwd, env: { ...environment, ...env }, encoding: "utf8" } as const;
  const { status, stdout } = spawnSync("bash", ["-ec", `exec 2>&1\n${script}`], options);
  return { status, output: stdout };
}

function succeeds(cwd: string, script: string, env = {}) {
  const { status, output } = shell(cwd, script, env);
  assert.equal(status, 0, output);
  return output;
}

/** The commands of a workflow's `run` steps. */
function scriptOf(workflow: string): string {
  const steps = workflow.matchAll(/^( *)- run: >?(.*(?:\n\1 {2}.*)*)/gm);
  return Array.from(steps, ([, , command]) => command.replace(/\s+/g, " ").trim()).join("\n");
}

/** A repository of this checkout's files as they are now, committed or not. */
function copyOfCheckout(): Repo {
  const copy = new Repo();
  const names = succeeds(root, "git ls-files -z --cached --others --exclude-standard").split("\0");
  for (const name of names)
    if (name && existsSync(join(root, name))) cpSync(join(root, name), join(copy.folder, name));
  copy.git("init");
  copy.commit();
  return copy;
}

(process.platform === "win32" ? describe.skip : describe)("the recipe", () => {
  let tool: Repo;
  let archive: string;
  const addArchiveTo = (folder: string) => cpSync(archive, join(folder, "tools/zig-doc-lsp.tgz"));

  before(() => {
    tool = copyOfCheckout();
    const packed = folderWith();
    succeeds(root, `npm pack --ignore-scripts --pack-destination "${packed}"`);
    archive = join(packed, readdirSync(packed)[0]);
  });

  describe("for pull requests", () => {
    const [workflow] = printedUnder("command-line.md", "In CI");

    /** As `actions/checkout` leaves it: at a merge of the branch into its base. */
    function checkout(change) {
      const origin = Repo.with(project);
      origin.git("checkout", "-b", "topic");
      origin.commit(change);
      origin.commit();
      origin.git("checkout", "main");
      origin.commit({ "later.zig": flawed("later") });
      origin.git("merge", "--no-edit", "topic");
      const clone = new Repo();
      const [, depth] = /fetch-depth: (\d+)/.exec(workflow)!;
      clone.git("clone", `--depth=${depth}`, pathToFileURL(origin.folder).href, ".");
      return clone.folder;
    }

    const runIn = (folder: string, source: string) =>
      shell(folder, scriptOf(workflow).replace("SOURCE", source), { RUNNER_TEMP: folderWith() });

    it("installs from a git URL, and fails on what a rename leaves behind", () => {
      const source = `git+${pathToFileURL(tool.folder)}#${tool.git("rev-parse", "HEAD")}`;
      const { status, output } = runIn(checkout({ "ring.zig": ring("append") }), source);
      assert.equal(status, 1, output);
      const places = output.match(/(?<=^::warning .*::.* \()\S+(?=\)$)/gm);
      assert.deepEqual(places, ["ring.zig:9:17", "user.zig:3:22"], output);
    });

    it("installs from an archive, and passes a harmless change", () => {
      const folder = checkout({ "old.zig": `const a = 1;\n${flawed()}` });
      addArchiveTo(folder);
      const { status, output } = runIn(folder, "./tools/zig-doc-lsp.tgz");
      assert.equal(status, 0, output);
      assert.match(output, /no problems\. Left out 2 older findings/);
    });
  });

  it("for GitHub Pages writes the site, and that for a plain hook stops a commit", () => {
    const repo = Repo.with(project);
    cpSync(join(root, "examples"), repo.folder, { recursive: true });
    addArchiveTo(repo.folder);
    const prefix = folderWith();
    const env = {
      PATH: [join(prefix, "bin"), dirname(zigExecutable), process.env.PATH].join(delimiter),
      npm_config_prefix: prefix,
      ZIG_LIB_DIR: zigLibDir,
      ZIG_GLOBAL_CACHE_DIR: folderWith(),
      ...{ GITHUB_SERVER_URL: "https://example.com", GITHUB_REPOSITORY: "a/b", GITHUB_SHA: "c" },
    };
    succeeds(repo.folder, scriptOf(printedUnder("site.md", "GitHub Pages")[0]), env);
    assert.ok(existsSync(join(repo.folder, "_site/index.html")));

    const [, hook] = printedUnder("command-line.md", "Before a commit");
    mkdirSync(join(repo.folder, ".git/hooks"), { recursive: true });
    writeFileSync(join(repo.folder, ".git/hooks/pre-commit"), hook, { mode: 0o755 });
    repo.write({ "ring.zig": ring("append") });
    const { status, output } = shell(repo.folder, "git commit -am Rename", env);
    assert.equal(status, 1);
    assert.match(output, /^user\.zig:3:22: warning/m);
  });

  describe("for pre-commit", () => {
    const env = { PRE_COMMIT_HOME: folderWith() };
    const preCommit = `"${condaProgram("pre-commit")}"`;
    before(installCondaPrograms);

    function hooked(files, id?: string) {
      const config = printedUnder("command-line.md", "Before a commit")[0]
        .replace("URL", tool.folder)
        .replace("COMMIT", tool.git("rev-parse", "HEAD"))
        .replace(/(?<=id: ).*/, (printed) => id ?? printed);
      const repo = Repo.with({ ...files, ".pre-commit-config.yaml": config });
      succeeds(repo.folder, `${preCommit} install --install-hooks`, env);
      return { repo, run: (script: string) => shell(repo.folder, script, env) };
    }

    it("installs the hook, which stops a commit only for what that commit breaks", () => {
      const { repo, run } = hooked(project);
      repo.write({ "old.zig": `const a = 1;\n${flawed()}`, "ring.zig": ring("append") });
      assert.equal(run("git commit -m Harmless old.zig").status, 0);
      const { status, output } = run("git commit -am Rename");
      assert.equal(status, 1);
      assert.deepEqual(output.match(/^\w+\.zig:\d+/gm), ["ring.zig:9", "user.zig:3"]);
    });

    it("says that nothing was judged under `run --all-files`", () => {
      const { status, output } = hooked(project).run(`${preCommit} run --all-files`);
      assert.equal(status, 0);
      assert.match(output, /nothing was judged/);
    });

    it("still checks the whole project under the older id", () => {
      const { status, output } = hooked(project, "zig-doc-lsp").run(`${preCommit} run --all-files`);
      assert.equal(status, 1);
      assert.match(output, /^old\.zig:1:/m);
    });

    for (const id of ["zig-doc-lsp-staged", "zig-doc-lsp"]) {
      it(`runs ${id} on a commit that only deletes a file`, () => {
        const { run } = hooked({ "ring.zig": ring(), "user.zig": user() }, id);
        const { status, output } = run("git rm ring.zig; git commit -m Delete");
        assert.equal(status, 1, output);
        assert.match(output, /^user\.zig:3:.*stale-reference/m);
      });
    }
  });
});
