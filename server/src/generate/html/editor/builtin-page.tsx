// A builtin function has no declaration, so its page and its address are made apart.

import { renderToString } from "preact-render-to-string";
import { builtinFor } from "../../../features/builtin-at";
import type { Workspace } from "../../../workspace/workspace";
import { signature } from "../text/signature";
import type { EditorPage } from "./editor-page";

const SCHEME = "zig-docs:@";

/** `path` is that of the file that asks, whose release of Zig counts. */
export function addressOfBuiltin(name: string, path: string): string {
  return SCHEME + encodeURIComponent(JSON.stringify([name, path]));
}

export function isBuiltinAddress(address: string): boolean {
  return address.startsWith(SCHEME);
}

export function builtinPage(
  address: string,
  workspace: Workspace,
  uriOf: (path: string) => string,
): EditorPage | undefined {
  const text = decodeURIComponent(address.slice(SCHEME.length));
  const [name, path] = JSON.parse(text) as [string, string];
  const builtin = builtinFor(name, path, workspace);
  if (builtin === undefined) return undefined;
  const page = (
    <>
      <header class="title">
        <h1>
          {name} <small>builtin function</small>
        </h1>
      </header>
      <div class="opening">
        <div class="head">{signature({ text: builtin.signature, links: [] })}</div>
        <div class="prose">
          <p>
            {builtin.summary.split("`").map((piece, at) => (at % 2 ? <code>{piece}</code> : piece))}
          </p>
          {builtin.url && (
            <p>
              <a href={builtin.url}>Language reference</a>
            </p>
          )}
        </div>
      </div>
    </>
  );
  const html = (): string => renderToString(page);
  return { address, key: address, uri: uriOf(path), title: name, anchor: undefined, html };
}
