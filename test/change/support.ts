import { runCommand } from "../support/run-command";
import { gitEnvironment, type Repo } from "../history/support";

/** `found` has a `file:line code` for each finding. */
export function judge(repo: Pick<Repo, "folder">, args: string[], env = {}) {
  const { status, stdout, stderr } = runCommand(["check", "-f", "json", ...args], {
    cwd: repo.folder,
    env: { ...gitEnvironment, ...env },
  });
  const findings = stdout === "" ? undefined : JSON.parse(stdout);
  const found = findings?.map(
    ({ file, line, code }) => `${file.replaceAll("\\", "/")}:${line} ${code}`,
  );
  return { status, stderr, findings, found };
}

/** Has one finding, on its first line. */
export const flawed = (name = "old") =>
  `/// An \`open span of ${name}.\npub fn ${name}() void {}\n`;

/** What renaming `push` of `ring()` leaves behind there, and in `user()`. */
export const leftBehind = ["ring.zig:9 stale-reference", "user.zig:3 stale-reference"];
