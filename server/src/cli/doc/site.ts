// `doc --format html`.

import { InvalidArgumentError, Option, type Command } from "commander";
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { buildSite } from "../../generate/html";
import type { DeadLink } from "../../generate/html/site/local-links";
import {
  FILE_LIST,
  fileListOf,
  filesInList,
  GENERATED_MARK,
  isSiteFile,
  markedAsset,
} from "../../generate/html/site/marks";
import { parseFaultOf } from "../../generate/parse-fault";
import { Environment } from "../../resolve/evaluate/environment";
import { WEB_ADDRESS } from "../../workspace/config/command-options";
import { exclusionsOf, type ExcludeFlags } from "../exclude-option";
import { ExitCode, exitWith } from "../exit-codes";
import { clearProgress, Progress } from "../progress";
import { complain } from "../terminal";
import type { WorkspaceFlags } from "../workspace";
import { BoundedWorkspace } from "./bounded-workspace";
import { describeOmission } from "./limits";
import { applyPlan, reportDifferences } from "./output";
import { planFiles } from "./plan";
import { gatherSiteInputs, ImageReader, type SiteInputFlags } from "./site-inputs";

interface SiteFlags extends WorkspaceFlags, SiteInputFlags, ExcludeFlags {
  readonly output?: string;
  readonly check?: boolean;
  readonly source: boolean;
}

const ONLY_FOR_HTML = ["guide", "head", "sourceUrl", "dependencyUrl"];
const NOT_FOR_HTML = ["includePrivate", "headerLevel", "recursive"];

export function addSiteOptions(command: Command): void {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  for (const option of [
    new Option("--guide <file>", "html: add a Markdown page; may be repeated").argParser(collect),
    new Option(
      "--head <file>",
      "html: add CSS, a script or HTML to each page; may be repeated",
    ).argParser(collect),
    new Option("--source-url <url>", "html: link to the sources on a forge").argParser(parseUrl),
    new Option(
      "--dependency-url <name=url>",
      "html: link to a dependency's docs; may be repeated",
    ).argParser(collectUrl),
  ])
    command.addOption(option);
}

/** Ends the command if it has an option that its format would ignore. */
export function refuseIdleOptions(command: Command, isHtml: boolean): void {
  const names = isHtml ? NOT_FOR_HTML : ONLY_FOR_HTML;
  const idle = command.options.find(
    (option) =>
      names.includes(option.attributeName()) &&
      command.getOptionValueSource(option.attributeName()) === "cli",
  );
  if (idle)
    command.error(`error: ${idle.long} ${isHtml ? "does not go with" : "needs"} --format html`);
  if (isHtml && (command.getOptionValue("output") ?? "-") === "-")
    command.error("error: --format html needs --output, the folder of the site");
}

export async function site(paths: readonly string[], flags: SiteFlags): Promise<void> {
  const workspace = new BoundedWorkspace(flags, paths);
  const inputs = await gatherSiteInputs(workspace, paths, flags);
  if (inputs === undefined) return;
  const { problem } = await workspace.modules.stdStatus(inputs.modules[0]!.file.path);
  if (problem) complain(`std will not be linked. ${problem}`);

  const images = new ImageReader(workspace.boundary, inputs.guides);
  const { files, faults, notes } = await workspace.answer(() => {
    const built = buildSite(
      {
        ...inputs,
        isExcluded: exclusionsOf(flags, [
          resolve("."),
          ...inputs.modules.map(({ file }) => dirname(file.path)),
        ]),
        showsSource: flags.source,
        sourceUrl: flags.sourceUrl,
        readImage: (path) => images.read(path),
        progressFor: (label, total) => new Progress(label, total),
      },
      Environment.of(workspace),
    );
    const found = built.sources.flatMap(
      (file) => parseFaultOf(file, relative(".", file.path)) ?? [],
    );
    return {
      files: built.files,
      faults: found,
      notes: [...built.omissions.map(describeOmission), ...built.deadLinks.map(describeDeadLink)],
    };
  });
  clearProgress();
  for (const fault of faults) complain(`cannot parse ${fault}`);
  if (faults.length > 0) return exitWith(ExitCode.notParsed);
  for (const warning of [...notes, ...images.warnings]) complain(warning);

  for (const name of ["site.css", "site.js"])
    files.set(`assets/${name}`, markedAsset(readFileSync(join(__dirname, "site", name), "utf8")));
  // GitHub Pages would leave out files whose names start with `_`.
  files.set(".nojekyll", `${GENERATED_MARK}\n`);
  files.set(FILE_LIST, fileListOf(files.keys()));
  const plan = planFiles(flags.output!, files, {
    index: FILE_LIST,
    pagesIn: filesInList,
    isGenerated: isSiteFile,
  });
  if (plan) await (flags.check ? reportDifferences(plan) : applyPlan(plan));
}

function describeDeadLink({ path, line, target, cause }: DeadLink): string {
  return `${relative(".", path)}:${line}: the link to ${target} leads nowhere: ${cause}`;
}

function parseUrl(value: string): string {
  if (WEB_ADDRESS.test(value)) return value;
  throw new InvalidArgumentError("It must be an address that starts with https:// or http://.");
}

function collectUrl(value: string, earlier: [string, string][] = []): [string, string][] {
  const [, name, url] = /^([^=/]+)=(.*)$/s.exec(value) ?? [];
  if (name === undefined)
    throw new InvalidArgumentError("It must be a name from build.zig.zon, = and an address.");
  return [...earlier, [name, parseUrl(url!)]];
}
