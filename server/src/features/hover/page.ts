import type { Environment } from "../../resolve/evaluate/environment";
import type { SourceFile } from "../../syntax/source-file";
import type { BuildTarget } from "../../resolve/evaluate/target";
import type { Style } from "./styles";

/** What every part of one hover is written with. */
export interface Page {
  readonly style: Style;
  /** The file that the hover is shown in. */
  readonly reader: SourceFile;
  readonly host: BuildTarget;
  readonly env: Environment;
}

export function paragraphs(...texts: string[]): string {
  return texts.filter((text) => text !== "").join("\n\n");
}

export function section(title: string, items: readonly string[], style: Style): string {
  return items.length > 0 ? `${style.title(title)}\n${items.join("\n")}` : "";
}

/** `a, b and 3 more`. Only those that are shown are written. */
export function inLine<T>(items: readonly T[], limit: number, write: (item: T) => string): string {
  const more = items.length - limit;
  return items.slice(0, limit).map(write).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
