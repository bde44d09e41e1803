import type { Command } from "commander";
import { listComments } from "../../generate/list-comments";
import { rangeOfSpan } from "../../workspace/files/positions";
import { findSources, forEachSource, refuses } from "../sources";
import { print, safeJson } from "../terminal";
import { createWorkspace } from "../workspace";

export function addCommentsCommand(program: Command): void {
  program
    .command("comments")
    .description("list every comment as JSON Lines")
    .argument("[paths...]", "files, folders, or - for standard input (default: .)")
    .option(
      "--tag <tag>",
      "only comments that start with this tag, such as TODO; may be repeated",
      collectTags,
    )
    .action(comments);
}

function comments(paths: string[], flags: { readonly tag?: string[] }): Promise<void> {
  const workspace = createWorkspace({});
  return forEachSource(
    workspace,
    findSources(workspace, paths),
    "Reading",
    async (source, file) => {
      if (refuses(source, file)) return;
      let lines = "";
      for (const { kind, text, declaration, isTrailing, tag, ...span } of listComments(file)) {
        if (flags.tag && !flags.tag.includes(tag?.toUpperCase() ?? "")) continue;
        const range = rangeOfSpan(file, span);
        const record = {
          file: source.name,
          kind,
          text,
          range,
          declaration: declaration ?? null,
          trailing: isTrailing,
          tag: tag ?? null,
        };
        lines += `${safeJson(record)}\n`;
      }
      if (lines !== "") await print(lines);
    },
  );
}

function collectTags(value: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...value
      .toUpperCase()
      .split(/[,\s]+/)
      .filter((tag) => tag !== ""),
  ];
}
