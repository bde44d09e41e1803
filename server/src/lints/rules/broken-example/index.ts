// What Zig would refuse in a fenced example, as far as that can be proved of a fragment. resolve/
// knows the rules, and the exemptions know how examples are written.

import { examplesIn } from "../../../mentions";
import type { Example } from "../../../mentions/example";
import type { Environment } from "../../../resolve/evaluate/environment";
import { faultsAt, type Fault } from "../../../resolve/faults";
import { allMembers } from "../../../syntax/outline/navigation";
import type { SourceFile } from "../../../syntax/source-file";
import { bodySyntax, typeSyntax, valueSyntax, walk } from "../../../syntax/tree/syntax-tree";
import { forRelease } from "../../other-release";
import type { Comment, Rule, Violation } from "../../rule";
import { ExampleFault } from "./example-fault";
import { describe } from "./describe";
import { EXEMPTIONS } from "./exemptions";

export const brokenExample: Rule = {
  code: "broken-example",
  defaultLevel: "warning",
  followsImports: true,
  description: "A Zig example, in Markdown or in a doc comment, that does not fit the code.",
  readsPages: true,
  onComment: (comment, env) =>
    examplesIn(comment.block, env, comment.parsed).flatMap((each) => check(each, comment, env)),
};

function check(example: Example, comment: Comment, env: Environment): Violation[] {
  return faultsIn(example.code.file, env)
    .map((fault) => new ExampleFault(fault, example, comment))
    .filter((found) => !EXEMPTIONS.some(({ holds }) => holds(found)))
    .flatMap((found) => forRelease(describe(found), comment.block.file, () => found.grounds, env));
}

function faultsIn(file: SourceFile, env: Environment): Fault[] {
  const faults: Fault[] = [];
  for (const member of file.refusal ? [] : allMembers(file.root)) {
    for (const root of [typeSyntax(member), valueSyntax(member), bodySyntax(member)])
      if (root) walk(root, (node) => void faults.push(...faultsAt(node, env)));
  }
  return faults;
}
