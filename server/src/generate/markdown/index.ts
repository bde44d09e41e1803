// Modules as Markdown pages that link to each other.

import { dirname } from "node:path";
import { moduleNameOf } from "../../api/module-name";
import { commonFolder } from "../paths";
import type { Listing } from "../listing";
import type { Module } from "../listing/listed";
import { Anchors } from "./anchors";
import { partsOf } from "./module";
import type { PageOptions } from "./parts";
import { PageWriter, type LinkOptions } from "./writer";
import { portablePath } from "../../workspace/files/folders";

interface PageRequest {
  /** Below the output folder. */
  readonly path: string;
  readonly modules: readonly Module[];
}

export interface RenderOptions extends PageOptions, LinkOptions {
  /** Hears of each page as its turn comes. */
  readonly onPage?: () => void;
}

/** The text of each page, in order. */
export function renderPages(
  listing: Listing,
  requests: readonly PageRequest[],
  options: RenderOptions,
): string[] {
  const titles = titlesOf(listing);
  const pages = requests.map(({ path, modules }) => ({
    path,
    parts: modules.flatMap((module) => partsOf(module, titles.get(module)!, options)),
  }));
  const anchors = new Anchors();
  for (const { path, parts } of pages) anchors.add(path, parts);

  return pages.map(({ path, parts }) => {
    options.onPage?.();
    const writer = new PageWriter(listing, anchors, path, options);
    const texts: string[] = [];
    for (const part of parts) {
      if (part.kind === "heading") writer.here = anchors.ofHeading(part);
      const text =
        part.kind === "text" ? part.write(writer) : `${"#".repeat(part.level)} ${part.markdown}`;
      if (text !== "") texts.push(text);
    }
    return `${texts.join("\n\n")}\n`;
  });
}

/** Public paths. Where a condition chooses among files, or they have no path, a title may need its file too. */
function titlesOf({ modules, naming }: Listing): Map<Module, string> {
  const namesakes = new Map<string, Module[]>();
  for (const module of modules) {
    const title = naming.pathOf(module.account) ?? moduleNameOf(module.file.path);
    namesakes.set(title, [...(namesakes.get(title) ?? []), module]);
  }
  const titles = new Map<Module, string>();
  for (const [title, group] of namesakes) {
    const folder = commonFolder(group.map(({ file }) => dirname(file.path)));
    for (const module of group)
      titles.set(
        module,
        group.length > 1 ? `${title} (${portablePath(folder, module.file.path)})` : title,
      );
  }
  return titles;
}
