// Inferred errors in a hover: those of a function, of a `try` and of a captured error.

import type { Account } from "../../api/account";
import { errorsAt, inferredErrorsOf, type InferredErrors } from "../../api/inferred-errors";
import type { Location } from "../../resolve/evaluate/declaration";
import { placeAt, tokenAt } from "../../syntax/outline/navigation";
import type { Span } from "../../syntax/span";
import { spellingOfName } from "../../syntax/tokens";
import { nodeInMember } from "../../syntax/tree/syntax-tree";
import { errorLines, remarkOnInference, type ErrorLine, type Room } from "../inferred-errors";
import type { Page } from "./page";
import { writeSentence } from "./prose";
import type { Style } from "./styles";

const FULL: Room = { groups: 8, names: 12 };
const BRIEF: Room = { groups: 3, names: 6, isFlat: true };
/** With more, their docs would bury the names. */
const MAX_DESCRIBED = 6;

export function writeInferredErrors(account: Account, page: Page): string {
  const errors = errorsOf(account, page);
  return errors ? writeList(errors, page.style) : "";
}

/** One sentence, for the hover beside ZLS's. */
export function sayInferredErrors(subject: string, account: Account, page: Page): string {
  const errors = errorsOf(account, page);
  if (errors === undefined) return "";
  if (errors.groups.length === 0) return `${subject} never fails on ${errors.target}.`;
  const lead = `${subject} can ${account.declaration.kind === "local" ? "be" : "fail with"}`;
  const lines = linesOf(errors, page.style, BRIEF).map(({ pieces }) => pieces.join(""));
  return `${lead} ${lines.join(", ")}.`;
}

export function errorsOfTry(
  offset: number,
  { reader, env, host, style }: Page,
): (Span & { text: string }) | undefined {
  const token = tokenAt(reader, offset);
  if (token === undefined || reader.text.slice(token.start, token.end) !== "try") return undefined;
  const { member } = placeAt(reader, token.start);
  const node = member && nodeInMember(member, token.start);
  if (node?.kind !== "prefix" || node.operator !== "try") return undefined;
  return {
    start: token.start,
    end: token.end,
    text: writeList(errorsAt(node.operand, env, host), style),
  };
}

function errorsOf(account: Account, { host }: Page): InferredErrors | undefined {
  const { declaration } = account;
  if (declaration.kind !== "local") return inferredErrorsOf(account, host);
  const { node, env } = declaration;
  const errors = node.kind === "capture" ? errorsAt(node, env, host) : undefined;
  // Most captures hold no error, and of those that we cannot type nothing is known.
  return errors?.list.length ? errors : undefined;
}

function writeList(errors: InferredErrors, style: Style): string {
  const items = linesOf(errors, style, FULL).map(({ pieces, errors: named }) => {
    const notes = (errors.list.length <= MAX_DESCRIBED ? named : []).flatMap(
      ({ name, account }) => {
        const sentence = writeSentence(account?.docs[0], style);
        return sentence ? `\n  ${style.item(style.code(spellingOfName(name)), sentence)}` : [];
      },
    );
    return `- ${pieces.join("")}${notes.join("")}`;
  });
  return `${style.title(`Errors, ${remarkOnInference(errors)}`)}\n${items.join("\n")}`;
}

function linesOf(errors: InferredErrors, style: Style, room: Room): ErrorLine<string>[] {
  const linked = (text: string, location: Location | undefined): string =>
    location ? style.link(style.code(text), location) : style.code(text);
  return errorLines(
    errors,
    {
      error: ({ name, location }) => linked(spellingOfName(name), location),
      origin: ({ text, account }) => linked(text, account?.target.location),
    },
    room,
  );
}
