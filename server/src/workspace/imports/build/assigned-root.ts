// `module.root_source_file = …`, after the module was made.

import type { Node } from "../../../syntax/tree/nodes";
import { rootOf } from "../../../syntax/tree/nodes";
import type { BuildModule } from "./graph";

/** A branch that assigns the root too, or that no build gets past. */
const SETTLES = /\.root_source_file\s*=|@panic\b|@compileError\b|\bunreachable\b|\breturn\b/;

/** Under a condition the earlier roots stay possible. */
export function assignRoot(module: BuildModule, paths: readonly string[], site: Node): void {
  const { text } = rootOf(site).member.file;
  const forks: (Node | undefined)[][] = [];
  for (let node = site.parent; node; node = node.parent) {
    if (node.kind === "if") forks.push([node.body, node.otherwise]);
    else if (node.kind === "switch") forks.push(node.prongs);
  }
  if (forks.length === 0) {
    module.roots.splice(0, Infinity, ...paths);
    module.usualRoot = undefined;
    return;
  }
  const isAlwaysAssigned = forks
    .flat()
    .every((branch) => branch && SETTLES.test(text.slice(branch.start, branch.end)));
  // The last branch is the `else`.
  const earlier = module.usualRoot ?? module.roots[0];
  module.usualRoot = isAlwaysAssigned ? (paths[0] ?? earlier) : (earlier ?? paths[0]);
  module.roots.push(...paths.filter((path) => !module.roots.includes(path)).slice(0, 8));
}
