// The requests that both servers have a say in, and how each gets one answer.
// A merger reaches the servers only through its `Exchange`, and never writes to the editor.

import type { Exchange } from "../exchange";
import { codeActions } from "./code-actions";
import { hover } from "./hover";
import { definition, documentLinks, foldingRanges, formatOnType, references } from "./lists";
import { prepareRename, rename } from "./rename";

type Merger = (exchange: Exchange, method: string, params: never) => Promise<unknown>;

export const MERGERS: ReadonlyMap<string, Merger> = new Map<string, Merger>([
  ["textDocument/hover", hover],
  ["textDocument/definition", definition],
  ["textDocument/references", references],
  ["textDocument/codeAction", codeActions],
  ["textDocument/foldingRange", foldingRanges],
  ["textDocument/documentLink", documentLinks],
  ["textDocument/onTypeFormatting", formatOnType],
  ["textDocument/prepareRename", prepareRename],
  ["textDocument/rename", rename],
]);
