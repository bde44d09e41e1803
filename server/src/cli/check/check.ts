import { relative } from "node:path";
import { fixAll } from "../../lints/fix-all";
import { SourceFile } from "../../syntax/source-file";
import { applyEdits } from "../../syntax/span";
import { decodeExactly, decodeSource, encodeExactly } from "../../workspace/files/encoding";
import { replaceFile } from "../replace-file";
import { findSourcesAndPages, forEachSource, type Source } from "../sources";
import { complain, failOn } from "../terminal";
import { createWorkspace } from "../workspace";
import { Checker, checkerOptions, type CheckFlags } from "./checker";
import { HistoryCheck } from "./history-check";
import { Report } from "./report";

export async function check(paths: readonly string[], flags: CheckFlags): Promise<void> {
  const workspace = createWorkspace(flags);
  const sources = findSourcesAndPages(workspace, paths);
  const checker = new Checker(workspace, checkerOptions(flags));
  if (flags.history && flags.lints) {
    const onDisk = sources.flatMap(({ path, isStandardInput }) => (isStandardInput ? [] : path));
    const history = new HistoryCheck(workspace, onDisk, (note) => checker.notes.add(note));
    checker.staleIn = (file) => history.staleMentionsIn(file);
  }
  const isFilter = flags.fix && paths.includes("-");
  const report = new Report(flags, isFilter ? process.stderr : process.stdout);

  await forEachSource(workspace, sources, "Checking", async (source, read, bytes) => {
    const config = checker.newConfigFaults(source.path);
    if (config) report.add(relative(".", config.file.path), config.file, config.diagnostics);
    const file = flags.fix && !source.isPage ? fix(source, read, bytes) : read;
    if (file !== read) report.fixedFiles++;
    report.add(source.name, file, await checker.diagnose(file));
    report.checkedFiles++;
  });
  for (const note of checker.notes) complain(note);
  report.finish();
}

/** Gives the file as it is afterwards. */
function fix(source: Source, file: SourceFile, bytes: Uint8Array): SourceFile {
  const exact = file.text.includes("\ufffd")
    ? new SourceFile(file.path, decodeExactly(bytes))
    : file;
  const text = applyEdits(exact.text, fixAll(exact));
  const fixed = text === exact.text ? bytes : encodeExactly(text);
  if (source.isStandardInput) process.stdout.write(fixed);
  if (fixed === bytes) return file;
  try {
    if (!source.isStandardInput) replaceFile(source.path, bytes, fixed);
    return new SourceFile(file.path, decodeSource(fixed));
  } catch (error) {
    failOn("write", source.name, error);
    return file;
  }
}
