// The modules that are examples, tests or tools. They are published apart, so that none of their
// names takes the place of one of the library's, and only one page leads to them.

import type { Environment } from "../../../resolve/evaluate/environment";
import { withoutControls } from "../../../comments/markdown/safety";
import { Linker } from "../pages/linker";
import { overview } from "../pages/overview";
import { Atlas } from "./atlas";
import type { FileNames } from "./file-names";
import type { Page } from "./frame";
import type { SiteOptions } from "./options";

const TITLE = "Examples and tools";

export function programsOf(
  options: SiteOptions,
  env: Environment,
  fileNames: FileNames,
): { atlas: Atlas; page: Omit<Page, "menu"> } | undefined {
  if (options.programs.length === 0) return undefined;
  const own = { ...options, modules: options.programs, readme: undefined, guides: [] };
  const atlas = new Atlas(own, env, fileNames);
  const rows = atlas.names
    .filter(({ parent }) => parent === undefined)
    .map(({ account, path }) => ({ account, label: withoutControls(path) }));
  const body = [
    <header class="title">
      <h1>{TITLE}</h1>
    </header>,
    overview(rows, new Linker(atlas), false),
  ];
  const address = fileNames.claim("examples-and-tools", "html");
  return { atlas, page: { address, title: TITLE, contents: [], body } };
}
