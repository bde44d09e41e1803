// The message of a fault, and its fix where there is only one.

import type { MemberFault, CountFault, FieldFault } from "../../../resolve/faults";
import { referableMembers } from "../../../mentions/members";
import { slipsAmong } from "../../../mentions/slips";
import { evaluate } from "../../../resolve/evaluate";
import { either, type ContainerType } from "../../../resolve/evaluate/values";
import { typeText } from "../../../resolve/type-text";
import { isDeclaration, type Member } from "../../../syntax/outline";
import { signatureOf } from "../../../syntax/outline/signature";
import { respelling, suggestion, type Violation } from "../../rule";
import type { ExampleFault } from "./example-fault";
import { newHomeOf } from "./new-home";

const MAX_LISTED = 8;
const MAX_NAME_LENGTH = 60;

type Words = Pick<Violation, "message" | "fixes">;

export function describe(it: ExampleFault): Violation {
  const { start, end } = it.file.spanInHost(it.span);
  return { start, end, ...wordsOf(it) };
}

function wordsOf(it: ExampleFault): Words {
  const { fault } = it;
  switch (fault.kind) {
    case "missing-member":
      return missingMember(fault, it);
    case "private-member":
      return {
        message: `\`${fault.member.name}\` is not \`pub\`, so no user of the module can reach it`,
      };
    case "argument-count":
      return { message: countMessage(fault, it) };
    case "unknown-field":
      return unknownField(fault, it);
    case "missing-fields": {
      const ending = fault.fields.length > 1 ? "which have" : "which has";
      return {
        message: `this ${nameOf(fault.types, "literal")} leaves out ${listed(fault.fields)}, ${ending} no default`,
      };
    }
  }
}

function missingMember(fault: MemberFault, it: ExampleFault): Words {
  const { node, types } = fault;
  const written = node.kind === "field" ? it.textOf(node.object) : "";
  const isNamespace =
    node.kind === "field" &&
    /^(?:@import\("[^"]*"\))?[\w.]*$/.test(written) &&
    evaluate(node.object, it.env).kind === "container" &&
    types[0]!.container.kind === "file";
  const owner = isNamespace ? `\`${written}\`` : nameOf(types, "this type");
  const message = `${owner} has no member named \`${node.name}\``;
  const members = referableMembers(either(types))
    .map(({ member }) => member)
    .filter((member) => member.isPublic || !isDeclaration(member));
  const slip = slipFix(members, it);
  if (slip) return { ...slip, message: `${message}: is \`${slip.name}\` meant?` };
  const home = newHomeOf(fault, it);
  if (home) {
    const edit = { ...it.file.spanInHost(node), text: home.path };
    const fixes: Words["fixes"] = () =>
      home.isSure ? [suggestion(`Change to \`${home.path}\``, [edit])] : [];
    return { message: `${message}: see \`${home.path}\``, fixes };
  }
  const hasTags = types.every(({ container }) => /^(?:enum|union)$/.test(container.kind));
  const tags =
    node.kind === "dot-literal" && hasTags ? members.filter(({ kind }) => kind === "field") : [];
  return { message: tags.length > 0 ? `${message}. It has ${listed(tags)}` : message };
}

function unknownField({ node, types, unset }: FieldFault, it: ExampleFault): Words {
  const message = `${nameOf(types, "this type")} has no field named \`${node.name}\``;
  const slip = slipFix(unset, it);
  if (slip) return { ...slip, message: `${message}: is \`${slip.name}\` meant?` };
  const isUnion = types[0]!.container.kind === "union";
  const needed = isUnion ? [] : unset.filter(({ valueSpan }) => !valueSpan);
  if (needed.length > 0) return { message: `${message}, and needs ${listed(needed)}` };
  return { message: unset.length > 0 ? `${message}. Fields not set: ${listed(unset)}` : message };
}

function countMessage({ node, signatures }: CountFault, it: ExampleFault): string {
  const { member, count, isVariadic } = signatures[0]!;
  const name = "name" in node.callee ? `\`${it.textOf(it.span)}\`` : "this function";
  const takes = `${isVariadic ? "at least " : ""}${count} argument${count === 1 ? "" : "s"}`;
  const signature = signatureOf(member, Infinity).replace(/^pub /, "");
  return `${name} takes ${takes}, not ${node.arguments.length}: \`${signature}\``;
}

function slipFix(
  members: readonly Member[],
  it: ExampleFault,
): (Pick<Words, "fixes"> & { name: string }) | undefined {
  const { span, file } = it;
  const part = { ...span, name: it.textOf(span), isCalled: file.text[span.end] === "(" };
  const [name, other] = new Set(slipsAmong(members, part).map((member) => member.name));
  if (name === undefined || other !== undefined) return undefined;
  return { name, fixes: () => [respelling(file.spanInHost(span), name)] };
}

function nameOf(types: readonly ContainerType[], otherwise: string): string {
  const name = typeText(either(types)) ?? typeText(types[0]!);
  return name && name.length <= MAX_NAME_LENGTH && !name.includes("{") ? `\`${name}\`` : otherwise;
}

function listed(members: readonly Member[]): string {
  const names = members.slice(0, MAX_LISTED).map(({ name }) => `\`.${name}\``);
  if (members.length > MAX_LISTED) names.push(`${members.length - MAX_LISTED} more`);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names[0]!;
}
