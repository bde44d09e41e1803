import type { ComponentChild } from "preact";
import type { Account } from "../../../api/account";
import { linked, shownName } from "../text/prose";
import { inferredErrorList } from "./inferred-errors";
import type { Linker } from "./linker";

/** A longer list starts folded. */
const MAX_OPEN = 6;

export const MORE_ERRORS = "There may be others, which only the compiler can tell.";

/** The errors that a function is declared or inferred to return. */
export function errorList(account: Account, level: number, linker: Linker): ComponentChild {
  const { errors } = account;
  if (errors === undefined || errors.list.length === 0) return inferredErrorList(account, linker);
  const { list, isComplete } = errors;
  const nameOf = ({ name }: Account): ComponentChild => <code>{shownName(name)}</code>;
  const bare = list.filter(({ docs }) => docs.length === 0);
  const names = bare.map((error, index) => [index > 0 && ", ", nameOf(error)]);
  if (isComplete && bare.length === list.length && list.length <= MAX_OPEN) {
    const written = account.signature().text.match(/\w+/g);
    if (list.every(({ name }) => written?.includes(name))) return undefined;
    return (
      <p class="errors">
        <span class="label">Errors</span> {names}
      </p>
    );
  }
  const documented = list.filter(({ docs }) => docs.length > 0);
  return (
    <details class="errors" open={list.length <= MAX_OPEN && documented.length <= MAX_OPEN / 2}>
      <summary>
        Errors <small>{list.length}</small>
      </summary>
      {documented.length > 0 && (
        <dl>
          {documented.map((error) => {
            // An error of a named set is told in full on the page of that set.
            const href = error.parent?.kind === "error-set" ? linker.hrefOf(error) : undefined;
            return [
              <dt>{linked(href, nameOf(error))}</dt>,
              href ? (
                <dd class="prose">{linker.summary(error)}</dd>
              ) : (
                <dd>{linker.docs(error, level)}</dd>
              ),
            ];
          })}
        </dl>
      )}
      {bare.length > 0 && <p>{names}</p>}
      {!isComplete && <p class="aside">{MORE_ERRORS}</p>}
    </details>
  );
}
