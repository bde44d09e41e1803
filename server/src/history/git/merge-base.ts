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
  const remote = remotes.find((name) => revision.startsWith(`${name}/`));
  const [, name = "", steps = ""] = /^([^~^]*)((?:[~^]\d*)*)$/.exec(revision) ?? [];
  if (remote !== undefined) {
    const branch = name.slice(remote.length + 1);
    const fetch = `git fetch${isShallow ? " --unshallow" : ""} ${remote}`;
    return `If the name is right, \`${fetch} ${branch}:refs/remotes/${name}\` gets it`;
  }
  if (!isShallow) return "Check the name, or get it with `git fetch`";
  if (!/^(HEAD|@)$/.test(name)) return "If the name is right, `git fetch --unshallow` gets it";
  const depth = [...steps.matchAll(/~(\d+)|[~^]/g)].reduce((sum, [, n]) => sum + Number(n ?? 1), 0);
  return `The clone is shallow: \`git fetch --deepen=${depth}\` gets it, or a checkout with a fetch depth of ${depth + 1}`;
}
