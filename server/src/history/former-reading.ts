import { mentionsInDocs, type Certainty, type Mention } from "../mentions";
import { Environment } from "../resolve/evaluate/environment";
import { docBlockAt } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import type { Past } from "./past";
import { sameMentionIn } from "./same-mention";

export interface FormerReading {
  readonly level: Certainty["level"];
  readonly place: Mention["place"];
}

/** How sure the stale name at `span` was while it still led somewhere, if the past has such a time. */
export async function formerReadingOf(
  pasts: readonly Past[],
  file: SourceFile,
  span: Span & { readonly name: string },
): Promise<FormerReading | undefined> {
  for (const past of pasts) {
    for (const { era, path } of (await past.originOf(file, span, [span.name])).versions) {
      const reading = await era.ask(path, (workspace) => {
        const old = workspace.files.get(path);
        const offset = old && sameMentionIn(old, file, span);
        const block = offset === undefined ? undefined : docBlockAt(old!, offset);
        const mentions = block ? mentionsInDocs(block, Environment.of(workspace), "file") : [];
        for (const { parts, place } of mentions) {
          const part = parts.find(({ start }) => start === offset);
          if (part?.declarations.length) return { level: part.certainty().level, place };
        }
        return undefined;
      });
      if (reading) return reading;
    }
  }
  return undefined;
}
