import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pageTree, singleDocument, type DocumentOptions } from "../../generate/documents";
import { buildModules } from "../../api/build";
import { portablePath } from "../../generate/paths";
import { clearProgress, Progress } from "../progress";
import { print, safeJson } from "../terminal";
import { createWorkspace, type WorkspaceFlags } from "../workspace";
import { gatherInputs, type InputFlags } from "./inputs";
import { applyPlan, reportDifferences } from "./output";
import { planFile, planTree } from "./plan";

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
  const workspace = createWorkspace(flags);
  const inputs = await gatherInputs(workspace, paths, flags);
  if (inputs === undefined) return;
  const { root, base, isMany } = inputs;
  const output = flags.output === "-" ? undefined : flags.output;
  const isTree = output !== undefined && isFolder(output, isMany);

  const written = await workspace.answer(() => {
    const files = inputs.paths.flatMap((path) => workspace.files.get(path) ?? []);
    const [reading, writing] = ["Resolving", "Writing"].map(
      (label) => new Progress(label, files.length),
    );
    const modules = buildModules(workspace, files, {
      includePrivate: flags.includePrivate,
      onModule: () => reading!.advance(),
    });
    const options: DocumentOptions = {
      ...flags,
      individualHeadings: flags.individualHeadings === true,
      showPath: (path) => portablePath(base, path),
      toJson: (value) => safeJson(value, 2),
      onPage: () => writing!.advance(),
    };
    return isTree
      ? pageTree(workspace, modules, root, options)
      : singleDocument(workspace, modules, options, isMany);
  });
  clearProgress();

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
