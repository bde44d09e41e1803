import { GitError } from "./git";
import type { Repository } from "./repository";

/** The latest commit that `revision` and `HEAD` both come from. A failure says what to fetch. */
export async function mergeBaseOf(repository: Repository, revision: string): Promise<string> {
  const git = async (...args: string[]): Promise<string> =>
    (await repository.git.run(repository.root, args)).trim();
  const isShallow = async (): Promise<boolean> =>
    (await git("rev-parse", "--is-shallow-repository")) === "true";
  const commitOf = (name: string): Promise<string> =>
    git("rev-parse", "--verify", "--quiet", `${name}^{commit}`);

  const [commit, head] = await Promise.all([commitOf(revision), commitOf("HEAD")]);
  if (head === "") throw new GitError("there is no commit yet. --staged judges a first one");
  if (!/^\w+$/.test(commit)) {
    const remedy = howToFetch(revision, (await git("remote")).split("\n"), await isShallow());
    throw new GitError(`${revision} is no commit of this clone. ${remedy}`);
  }
  const base = commit === head ? head : await git("merge-base", commit, head);
  if (base !== "") return base;
  throw new GitError(
    (await isShallow())
      ? `this shallow clone lacks the merge base of ${revision} and HEAD. \`git fetch --unshallow\` gets it`
      : `${revision} and HEAD have no commit in common`,
  );
}

function howToFetch(revision: string, remotes: readonly string[], isShallow: boolean): string {
  const [, name = "", steps = ""] = /^([^~^]*)((?:[~^]\d*)*)$/.exec(revision) ?? [];
  if (!/^(HEAD|@)$/.test(name)) {
    if (remotes[0] === "" || !/^[\w./-]+$/.test(name)) return "Check the name";
    const fetch = `git fetch${isShallow ? " --unshallow" : ""} ${whatToFetch(name, remotes)}`;
    return `If the name is right, \`${fetch}\` gets it`;
  }
  if (!isShallow) return "The history is not that long";
  const depth = [...steps.matchAll(/~(\d+)|[~^]/g)].reduce((sum, [, n]) => sum + Number(n ?? 1), 0);
  return `The clone is shallow: \`git fetch --deepen=${depth}\` gets it, or a checkout with a fetch depth of ${depth + 1}`;
}

function whatToFetch(name: string, remotes: readonly string[]): string {
  const remote = remotes.find((each) => name.startsWith(`${each}/`));
  if (remote) return `${remote} ${name.slice(remote.length + 1)}:refs/remotes/${name}`;
  if (!/^[\da-f]{7,}$/.test(name)) return `${remotes[0]} ${name}:${name}`;
  // Only a whole id can be asked for.
  return name.length < 40 ? remotes[0]! : `${remotes[0]} ${name}`;
}
