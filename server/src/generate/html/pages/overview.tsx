import type { VNode } from "preact";
import type { Account } from "../../../api/account";
import { linked, shownName } from "../text/prose";
import { inBatches } from "./in-batches";
import type { Linker } from "./linker";

export interface Row {
  readonly account: Account;
  readonly anchor?: string;
  /** The default is its name. */
  readonly label?: string;
}

/** Of names without docs. More of them stand apart, as a list in columns. */
const MAX_BARE_ROWS = 16;

/** Names that link to their pages or entries, each with its summary. */
export function overview(items: readonly Row[], linker: Linker, ownsAnchors: boolean): VNode {
  const all = items.map(({ account, anchor, label }) => ({
    id: ownsAnchors ? anchor : undefined,
    name: linked(
      linker.hrefOf(account),
      <code class={account.deprecation && "deprecated"}>{label ?? shownName(account.name)}</code>,
    ),
    summary: linker.summary(account),
  }));
  const bare = all.filter(({ summary }) => !summary);
  const rows = bare.length > MAX_BARE_ROWS ? all.filter(({ summary }) => summary) : all;
  return (
    <div class="overview">
      {rows.length > 0 && (
        <dl>
          {inBatches(rows, ({ id, name, summary }) => (
            <div id={id}>
              <dt>{name}</dt>
              <dd class="prose">{summary}</dd>
            </div>
          ))}
        </dl>
      )}
      {rows !== all && (
        <ul>
          {inBatches(bare, ({ id, name }) => (
            <li id={id}>{name}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
