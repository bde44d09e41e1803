// The top of a hover: the signature, and where the declaration lives.

import { basename, dirname, join } from "node:path";
import type { Account } from "../../api/account";
import { withRemark } from "../../api/remark";
import { publicPathOf, type PublicPath } from "../../api/public-path";
import { integerOf } from "../../resolve/evaluate/constants";
import { valueOf } from "../../resolve/evaluate/declared-values";
import { containerPath } from "../../resolve/qualified-name";
import { inferredTypeText, localSignature } from "../../resolve/type-text";
import type { Member } from "../../syntax/outline";
import { spellingOfName } from "../../syntax/tokens";
import { foldersFrom } from "../../workspace/files/folders";
import { stdOfGeneratedModule } from "../../workspace/imports/generated-modules";
import type { Page } from "./page";

/** As wide as Zig's style guide lets a line be. */
const MAX_WIDTH = 100;
/** What VS Code's box shows without wrapping. */
const FILL_WIDTH = 80;
/** With more, a line for each parameter would push the summary out of the box. */
const MAX_PARAMETER_LINES = 4;
/** Reading a longer build script, or one of several files, would hold up a hover that does not need it. */
const MAX_SCRIPT_LENGTH = 16 * 1024;

/** The real declaration's, below the alias's where the alias gives it another name. */
export function signatureText(account: Account): string {
  const { target } = account;
  if (target.declaration.kind === "file") return ownSignature(account);
  const own = ownSignature(target);
  return target.name === account.name ? own : `${ownSignature(account)}\n${own}`;
}

/** On one line, however long. */
export function flatSignature(account: Account): string {
  return account.signature({ width: Infinity, asWritten: true }).text;
}

/** Empty where it goes without saying: for a local, and at the top of the reader's own file. */
export function writeHome({ target }: Account, page: Page): string {
  const { style, reader } = page;
  const { declaration, member, location } = target;
  if (declaration.kind === "local") return "";
  if (member?.kind === "parameter" && location.file === reader) return "";
  // No such file exists: the reader knows it as a module.
  if (stdOfGeneratedModule(location.file.path) !== undefined) {
    const path = member && [
      basename(location.file.path, ".zig"),
      ...containerPath(member.container),
    ];
    return path ? `in ${style.code(path.join("."))}` : "";
  }
  const names = pathOf(target, page)?.names.map(spellingOfName);
  if (names) {
    const isInside = member !== undefined && names.at(-1) === spellingOfName(member.name);
    const path = (isInside ? names.slice(0, -1) : names).join(".");
    return (isInside ? "in " : "") + style.link(style.code(path), location);
  }
  const parts = [
    member ? containerPath(member.container).join(".") : "",
    location.file === reader && member ? "" : basename(location.file.path),
  ].filter((part) => part !== "");
  if (parts.length === 0) return "";
  return (
    (member ? "in " : "") + style.link(parts.map((part) => style.code(part)).join(", "), location)
  );
}

/** None for the reader's own file, whose author needs no path to it. */
function pathOf(account: Account, { reader, env }: Page): PublicPath | undefined {
  const { file } = account.target.location;
  if (file === reader) return undefined;
  const { files, modules } = env.workspace;
  const script = foldersFrom(dirname(file.path))
    .map((folder) => join(folder, "build.zig"))
    .find((path) => files.exists(path));
  if (script === undefined) return stdPathOf(account);
  const isQuick = (text = ""): boolean =>
    text.length <= MAX_SCRIPT_LENGTH && !/@import\("[^"]*\.zig"/.test(text);
  const isAtHand = modules.isBuildRead(dirname(script)) || isQuick(files.get(script)?.text);
  return isAtHand ? publicPathOf(account) : stdPathOf(account);
}

/** Nobody edits std under us, and a file that does change gets new members. */
const stdPaths = new WeakMap<Member, PublicPath>();

function stdPathOf(account: Account): PublicPath | undefined {
  const { member, declaration } = account;
  const isLasting = member && !member.file.isOpen && declaration.env === declaration.env.top;
  const path = (isLasting && stdPaths.get(member)) || publicPathOf(account, { onlyStd: true });
  if (isLasting && path) stdPaths.set(member, path);
  return path;
}

function ownSignature(account: Account): string {
  const { declaration, member } = account;
  if (declaration.kind === "local") return withNumber(localSignature(declaration), account);
  if (member?.kind === "function") return fitted(account);
  const text = flatSignature(account);
  if (member?.kind !== "const" && member?.kind !== "var") return withRemark(text, account.remark);
  const equals = text.indexOf(" = ");
  const type = member.typeSpan ? undefined : inferredTypeText(declaration, text.slice(equals + 3));
  const isWorthIt = type !== undefined && !type.startsWith("comptime_") && equals > 0;
  const typed = isWorthIt ? `${text.slice(0, equals)}: ${type}${text.slice(equals)}` : text;
  return withNumber(typed, account);
}

/** Says what a constant's arithmetic comes to. */
function withNumber(signature: string, { declaration }: Account): string {
  const value = / = (?!-?\d\w*$)/.test(signature) ? integerOf(valueOf(declaration)) : undefined;
  return value === undefined ? signature : `${signature} // ${value}`;
}

function fitted(account: Account): string {
  const flat = flatSignature(account);
  if (flat.length <= MAX_WIDTH) return flat;
  const [head, ...rest] = account.signature({ width: 0, asWritten: true }).text.split("\n");
  const tail = rest.pop();
  return tail === undefined ? flat : [head, ...filled(rest), tail].join("\n");
}

/** Each of `parameters` is indented and ends in a comma. */
function filled(parameters: readonly string[]): readonly string[] {
  if (parameters.length <= MAX_PARAMETER_LINES) return parameters;
  const lines: string[] = [];
  for (const parameter of parameters) {
    const joined = `${lines.at(-1)} ${parameter.trimStart()}`;
    if (lines.length > 0 && joined.length <= FILL_WIDTH) lines[lines.length - 1] = joined;
    else lines.push(parameter);
  }
  return lines;
}
