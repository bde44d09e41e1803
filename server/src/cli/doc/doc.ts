import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pageTree, singleDocument, type DocumentOptions } from "../../generate/documents";
import { listModules } from "../../generate/listing";
import { ExitCode, exitWith } from "../exit-codes";
import { expandPatterns } from "../patterns";
import { clearProgress, Progress } from "../progress";
import { complain, print, safeJson } from "../terminal";
import type { WorkspaceFlags } from "../workspace";
import { BoundedWorkspace } from "./bounded-workspace";
import { gatherInputs, type InputFlags } from "./inputs";
import { describeOmission } from "./limits";
import { applyPlan, reportDifferences } from "./output";
import { planFile, planTree } from "./plan";
import { portablePath } from "../../workspace/files/folders";

export interface DocFlags extends WorkspaceFlags, InputFlags {
  readonly output?: string;
  readonly check?: boolean;
  readonly includePrivate?: boolean;
  readonly source: boolean;
  readonly individualHeadings?: boolean;
  readonly format: DocumentOptions["format"];
  readonly headerLevel: number;
}

export async function doc(paths: readonly string[], flags: DocFlags): Promise<void> {
  const workspace = new BoundedWorkspace(flags, expandPatterns(paths));
  const inputs = await gatherInputs(workspace, paths, flags, (path) =>
    workspace.boundary.admits(path),
  );
  if (inputs === undefined) return;
  if (flags.name !== undefined && inputs.entry === undefined) {
    complain("--name needs the module's root: name that one file, with --follow for the rest");
    return exitWith(ExitCode.badArguments);
  }
  const { root, base, isMany } = inputs;
  const output = flags.output === "-" ? undefined : flags.output;
  const isTree = output !== undefined && isFolder(output, isMany);

  let omissions: string[] = [];
  const written = await workspace.answer(() => {
    const [reading, writing] = ["Resolving", "Writing"].map(
      (label) => new Progress(label, inputs.paths.length),
    );
    const listing = listModules(inputs.select(flags.format === "markdown"), {
      includePrivate: flags.includePrivate,
      onModule: () => reading!.advance(),
    });
    omissions = listing.publication.omissions.map(describeOmission);
    const options: DocumentOptions = {
      ...flags,
      individualHeadings: flags.individualHeadings === true,
      outputFolder: output && resolve(isTree ? output : dirname(output)),
      showPath: (path) => portablePath(base, path),
      toJson: (value) => safeJson(value, 2),
      onPage: () => writing!.advance(),
    };
    return isTree ? pageTree(listing, root, options) : singleDocument(listing, options, isMany);
  });
  clearProgress();
  for (const note of omissions) complain(note);

  if (output === undefined) return print(written as string);
  const plan =
    typeof written === "string"
      ? planFile(output, written, inputs.paths)
      : planTree(output, written, flags.format);
  if (plan) await (flags.check ? reportDifferences(plan) : applyPlan(plan));
}

/** What exists decides; then a final slash or an extension; then whether there may be many pages. */
function isFolder(output: string, isMany: boolean): boolean {
  try {
    return statSync(resolve(output)).isDirectory();
  } catch {
    return /[/\\]$/.test(output) || (isMany && !/\.(?:md|markdown|json)$/i.test(output));
  }
}
