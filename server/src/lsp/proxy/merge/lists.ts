import type {
  Definition,
  DocumentLink,
  FoldingRange,
  Location,
  ReferenceParams,
  TextDocumentPositionParams,
  TextEdit,
} from "vscode-languageserver/node";
import { FileStore } from "../../../workspace/files/file-store";
import { diskFileSystem } from "../../../workspace/files/file-system";
import { withoutProgress, type Answer, type Exchange } from "../exchange";
import { isEmpty, listOf } from "../messages";
import { askFromMention } from "./from-mention";

/** Where ZLS has one, it is the answer: a second place would turn its jump into a menu. */
export async function definition(
  exchange: Exchange,
  method: string,
  params: TextDocumentPositionParams,
): Promise<Answer<Definition>> {
  const [ours, theirs] = await exchange.both<Definition>(method, params);
  const [first, second] = exchange.documents.isInDocComment(params)
    ? [ours, theirs]
    : [theirs, ours];
  return isEmpty(first) ? (second ?? first) : first;
}

/** Half of this list would pass for all of it, so neither server's part goes ahead alone. */
export async function references(
  exchange: Exchange,
  method: string,
  params: ReferenceParams,
): Promise<Location[] | undefined> {
  const askOurs = (companion: boolean): Promise<Answer<Location[]>> =>
    exchange.ours(method, { ...withoutProgress(params), companion });
  const isMention = exchange.documents.isInDocComment(params);
  const [theirs, mentions] = await Promise.all([
    isMention
      ? askFromMention<Location[]>(exchange, method, params)
      : exchange.theirs<Location[]>(method, params),
    askOurs(true),
  ]);
  const ours = isEmpty(theirs) && !isMention ? await askOurs(false) : mentions;
  // The two may have reached a file by different paths.
  const files = new FileStore(diskFileSystem);
  return united(theirs, ours, ({ uri, range: { start } }) => {
    return `${start.line} ${start.character} ${files.keyOf(exchange.documents.keyOf(uri))}`;
  });
}

export async function foldingRanges(
  exchange: Exchange,
  method: string,
  params: object,
): Promise<FoldingRange[] | undefined> {
  const [ours, theirs] = await exchange.both<FoldingRange[]>(method, params);
  return united(theirs, ours, ({ startLine }) => startLine);
}

export async function documentLinks(
  exchange: Exchange,
  method: string,
  params: object,
): Promise<Answer<DocumentLink[]>> {
  if (!exchange.zls.capabilities?.documentLinkProvider) return exchange.ours(method, params);
  const [ours, theirs] = await exchange.both<DocumentLink[]>(method, params);
  return united(theirs, ours, ({ range: { start } }) => `${start.line} ${start.character}`);
}

export async function formatOnType(
  exchange: Exchange,
  method: string,
  params: object,
): Promise<Answer<TextEdit[]>> {
  const ours = await exchange.ours<TextEdit[]>(method, params);
  const isTheirs = isEmpty(ours) && exchange.zls.capabilities?.documentOnTypeFormattingProvider;
  return isTheirs ? exchange.theirs(method, params) : ours;
}

/** All of ZLS's, then those of ours that it lacks. */
function united<Item>(
  theirs: Answer<Item[]>,
  ours: Answer<Item[]>,
  keyOf: (item: Item) => unknown,
): Item[] | undefined {
  if (!theirs && !ours) return undefined;
  const known = new Set(listOf(theirs).map(keyOf));
  return [...listOf(theirs), ...listOf(ours).filter((item) => !known.has(keyOf(item)))];
}
