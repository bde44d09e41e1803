import type { ComponentChild } from "preact";
import type { Account } from "../../../api/account";
import { publishedErrorsOf } from "../../../api/inferred-errors";
import { errorLines, MAX_UNFOLDED, remarkOnInference } from "../../../features/inferred-errors";
import { linked, shownName } from "../text/prose";
import type { Linker } from "./linker";

export function inferredErrorList(account: Account, linker: Linker): ComponentChild {
  const errors = publishedErrorsOf(account, linker.places.showsSource);
  if (errors === undefined) return undefined;
  const code = (text: string, target: Account | undefined): ComponentChild =>
    linked(target && linker.hrefOf(target), <code>{text}</code>);
  const lines = errorLines(errors, {
    // Only a named set has a page.
    error: ({ name, account }) =>
      code(shownName(name), account?.parent?.kind === "error-set" ? account : undefined),
    origin: ({ text, account }) => code(text, account?.isPublic ? account : undefined),
  });
  return (
    <details class="errors" open={errors.list.length <= MAX_UNFOLDED}>
      <summary>
        Errors{" "}
        <small>
          {errors.list.length}
          {!errors.isComplete && " or more"}, {remarkOnInference(errors)}
        </small>
      </summary>
      <ul>
        {lines.map(({ pieces }) => (
          <li>{pieces}</li>
        ))}
      </ul>
    </details>
  );
}
