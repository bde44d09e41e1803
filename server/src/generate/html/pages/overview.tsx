import type { VNode } from "preact";
import { linked, shownName } from "../text/prose";
import type { Linker } from "./linker";
import type { Item } from "./outline";

/** Names that link to their pages or entries, each with its summary. */
export function overview(items: readonly Item[], linker: Linker, ownsAnchors: boolean): VNode {
  const rows = items.map(({ account, anchor }) => ({
    id: ownsAnchors ? anchor : undefined,
    name: linked(
      linker.hrefOf(account),
      <code class={account.deprecation && "deprecated"}>{shownName(account.name)}</code>,
    ),
    summary: linker.summary(account),
  }));
  const [described, bare] = [
    rows.filter(({ summary }) => summary),
    rows.filter(({ summary }) => !summary),
  ];
  return (
    <div class="overview">
      {described.length > 0 && (
        <dl>
          {described.map(({ id, name, summary }) => (
            <div id={id}>
              <dt>{name}</dt>
              <dd class="prose">{summary}</dd>
            </div>
          ))}
        </dl>
      )}
      {bare.length > 0 && (
        <ul>
          {bare.map(({ id, name }) => (
            <li id={id}>{name}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
