// Why a fault by Zig's rules may be none in an example. Each row has a fixture that fails without it.

import { isPlaceholder } from "../../../mentions/certainty/dead";
import { disclaimerAt } from "../../../mentions/examples/disclaimers";
import { buildModules, programModules } from "../../../mentions/examples/modules";
import { isFileName } from "../../../mentions/file-names";
import { valueOf } from "../../../resolve/evaluate/declared-values";
import { faultsAt } from "../../../resolve/faults";
import { ExampleFile } from "../../../syntax/example-file";
import { parsesAlone } from "../../../syntax/tree/syntax-tree";
import type { ExampleFault } from "./example-fault";
import { callAround, leavesOut } from "./lists";
import { isReusedName } from "./reused-name";

export const EXEMPTIONS: readonly { name: string; holds: (it: ExampleFault) => boolean }[] = [
  // What an example declares is often cut short, or grows from fence to fence.
  {
    name: "own-declaration",
    holds: ({ grounds }) => grounds.some((it) => it instanceof ExampleFile),
  },
  { name: "not-code", holds: isNotCode },
  { name: "placeholder", holds: namesAnything },
  {
    name: "left-out",
    holds: ({ fault: { node }, file }) =>
      (node.kind === "call" || node.kind === "initializer") && leavesOut(node, file),
  },
  { name: "follow-on", holds: followsFault },
  { name: "shifted-argument", holds: isShifted },
  { name: "notation", holds: isNotation },
  {
    name: "seen-from-inside",
    holds: (it) => it.fault.kind === "private-member" && !isFromModule(it),
  },
  { name: "namesake-value", holds: startsAtNamesake },
  { name: "type-in-its-file", holds: mayMeanInnerType },
  { name: "reused-name", holds: isReusedName },
  { name: "other-root", holds: isInOtherRoot },
  { name: "broken-reference", holds: isBrokenReference },
  {
    name: "disclaimed",
    holds: ({ example: { context, fence }, file, span }) =>
      disclaimerAt(context, fence, file.spanInCode(span).start) !== undefined,
  },
];

/** Such as a signature, the name of a file, or `.field = 1` after a forgotten comma. */
function isNotCode({ fault: { node }, file: { text } }: ExampleFault): boolean {
  if (node.kind !== "field")
    return !parsesAlone(node.kind === "field-initializer" ? node.parent! : node);
  const isCalled = text[node.end] === "(";
  const isApart = node.nameStart > node.object.end + 1 && !isCalled;
  const parts = [node.object, node].map((each) => ({
    ...each,
    name: "name" in each ? each.name : "",
    isCalled,
  }));
  const isStatement = /[;,)]/.test(/.*/.exec(text.slice(node.end, node.end + 200))![0]);
  return isApart || (isFileName(parts) && !isStatement) || !parsesAlone(node);
}

function namesAnything(it: ExampleFault): boolean {
  const { fault, file, span, example } = it;
  if (fault.kind !== "missing-member" && fault.kind !== "unknown-field") return false;
  const { start, end } = file.spanInCode(span);
  return (
    file.gaps.some((gap) => gap.start <= end && start < gap.end) ||
    /^(?:\*(?![\w(*])|\.\.\.|…)/.test(file.code.slice(end, end + 4)) ||
    /_$|XX/.test(fault.node.name) ||
    isPlaceholder({ part: fault.node, context: example.context })
  );
}

/** What a member gives that cannot be reached is not known. After a wrong count, a result's type is. */
function followsFault({ fault: { node }, env }: ExampleFault): boolean {
  const inner =
    node.kind === "field" ? node.object : node.kind === "call" ? node.callee : undefined;
  return inner?.kind === "field" && faultsAt(inner, env).length > 0;
}

/** Where arguments are missing or too many, no one knows which parameter a literal is for. */
function isShifted({ fault, env }: ExampleFault): boolean {
  for (let call = callAround(fault.node); call; call = callAround(call))
    if (faultsAt(call, env).length > 0) return true;
  return false;
}

/** Outside a statement, `open()` and `Kiln.warmTo(600)` only name a function. So does a bare `warmTo(600)`. */
function isNotation({ fault, file: { text } }: ExampleFault): boolean {
  if (fault.kind !== "argument-count") return false;
  const { node, signatures } = fault;
  const given = node.arguments.length;
  const lacksSelf = signatures.every((each) => each.awaitsSelf && given === each.count - 1);
  if (lacksSelf && node.callee.kind === "identifier") return true;
  const isStatement = /^\s*;/.test(text.slice(node.end, node.end + 80));
  return (lacksSelf || given === 0) && node.parent?.kind === "block" && !isStatement;
}

/** All that a page takes for granted is a module, or is published by one. */
function isFromModule({ origin: { outer, imported }, isOnPage }: ExampleFault): boolean {
  if (isOnPage && outer) return true;
  return imported === undefined ? outer?.kind === "file" : !imported.endsWith(".zig");
}

/** In a comment, `list` is a variable of the example's sooner than one of the code around it. */
function startsAtNamesake({ origin: { outer } }: ExampleFault): boolean {
  return outer !== undefined && valueOf(outer).kind === "instance";
}

/** With no import in sight, `Log` may be the type `Log.Log` as well as the file that holds it. */
function mayMeanInnerType({ fault, origin: { outer } }: ExampleFault): boolean {
  if (outer?.kind !== "member" || !("types" in fault)) return false;
  const named = valueOf(outer);
  if (
    named.kind !== "container" ||
    !fault.types.some(({ container }) => container === named.container)
  )
    return false;
  const inner = named.container.membersNamed(outer.member.name)[0]?.definedContainer;
  return (
    inner !== undefined && "name" in fault.node && inner.membersNamed(fault.node.name).length > 0
  );
}

/** A fence that gives no sign of being a build script may be one, and one that does may hold a program too. */
function isInOtherRoot({
  fault,
  example: { context },
  isOnPage,
  grounds,
  env,
}: ExampleFault): boolean {
  if (fault.kind !== "missing-member" || fault.types.some(({ container }) => container.owner))
    return false;
  const program = programModules(context, isOnPage);
  const scripts = buildModules(context, program).imports;
  return [...program.imports].some(([name, module]) => {
    const roots = [module, scripts.get(name)].map((path) =>
      path ? env.workspace.files.get(path) : undefined,
    );
    const has = roots.some((root) =>
      root?.root.membersNamed(fault.node.name).some((it) => it.isPublic),
    );
    return has && roots.includes(grounds[0]);
  });
}

/** That rule has the paths from `std` in a comment's fence. */
function isBrokenReference({ fault, comment, env, file, span, isOnPage }: ExampleFault): boolean {
  if (isOnPage || fault.kind !== "missing-member") return false;
  const { start } = file.spanInHost(span);
  return comment
    .mentions(env)
    .some(
      ({ parts }) =>
        parts[0]!.name === "std" &&
        parts.some((part) => part.start === start && part.target.kind === "missing"),
    );
}
