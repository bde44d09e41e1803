// A long page uses `config` or `client` again, without declaring it, for a value of another type.

import type { FenceBlock } from "../../../comments/page/fences";
import { locationOf } from "../../../resolve/evaluate/declaration";
import { valueOf } from "../../../resolve/evaluate/declared-values";
import { docBlockAt } from "../../../syntax/outline/navigation";
import type { ExampleFault } from "./example-fault";

const MAX_FILES = 2000;

/** Whether the variable is from another section, and another type of the package has what it lacks. */
export function isReusedName({ fault, origin, example, env }: ExampleFault): boolean {
  const { block } = example.context.prose;
  const [variable] = origin.through;
  if (!block || !variable || fault.kind !== "missing-member") return false;
  const { node } = fault;
  if (node.kind !== "field" || node.object.kind !== "identifier") return false;
  if (valueOf(variable).kind !== "instance" || !/^\w+$/.test(node.name)) return false;
  const home = docBlockAt(block.file, locationOf(variable).span.start) as FenceBlock | undefined;
  if (home?.setting.headings.join("\n") === block.setting.headings.join("\n")) return false;

  const { files, modules } = env.workspace;
  const declares = new RegExp(
    String.raw`pub (?:inline )?fn ${node.name}\(|^[ \t]*${node.name}: `,
    "m",
  );
  let count = 0;
  for (const path of modules.graph.from(modules.modulesOf(block.file.path).map((it) => it.path))) {
    if (declares.test(files.get(path)?.text ?? "")) return true;
    if (++count === MAX_FILES) break;
  }
  return false;
}
