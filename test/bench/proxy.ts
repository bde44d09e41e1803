// What standing in front of ZLS adds to a completion: the same keys go to ZLS alone and through us, in turn.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { standIn } from "../lsp/proxy/support";
import { uriOf } from "../support/lsp-client";
import {
  insertion,
  largeFile,
  median,
  percentile,
  positionIn,
  printTable,
  scratchFile,
  timed,
  withServer,
} from "./support";

/** About as quick as anyone types. Our background work runs in the gaps. */
const KEY_GAP_MS = 40;
/** Without a peer, the stand-in answers with about as much as ZLS has for `std.mem.`. */
const STAND_IN_ITEMS = 200;

export async function proxy({ ours, peer, keys }) {
  const zls = peer ?? [process.execPath, standIn];
  const inFront = [...ours, "--zls", zls[0], "--", ...zls.slice(1)];
  const probe = 'fn probe() void {\n    _ = @import("std").mem\n}\n';
  const files = {
    "a small file": probe,
    "std/zig/AstGen.zig": readFileSync(largeFile, "utf8") + probe,
  };
  const rows = [];
  for (const [name, text] of Object.entries(files)) {
    const [alone, through] = await withServer(zls, (first) =>
      withServer(inFront, (second) => complete([first, second], text, keys, !peer)),
    );
    for (const kind of Object.keys(alone)) {
      const [before, after] = [alone[kind], through[kind]];
      const added = median(after) - median(before);
      const tails = [percentile(before, 0.99), percentile(after, 0.99)];
      rows.push([`${kind}, in ${name}`, median(before), median(after), added, ...tails]);
    }
  }
  const header = [peer ? "ms, with the peer" : "ms, with the stand-in", "alone", "through us"];
  printTable([...header, "added", "p99 alone", "p99 through us"], rows);
}

async function complete(clients, text, keys, isStandIn) {
  const uri = uriOf(scratchFile("proxy.zig", text));
  const end = positionIn(text, text.lastIndexOf("mem") + 3);
  const params = { textDocument: { uri }, position: { ...end, character: end.character + 1 } };
  const ask = async (client) => {
    const { items } = await client.request("textDocument/completion", params);
    assert.ok(items.length > 50);
  };
  for (const client of clients) {
    client.open(uri, text);
    if (!isStandIn) continue;
    const item = {
      label: "name",
      detail: "fn (u8) void",
      documentation: "Some words. ".repeat(40),
    };
    const result = { isIncomplete: false, items: Array(STAND_IN_ITEMS).fill(item) };
    await client.request("standIn/script", { method: "textDocument/completion", result });
    await client.request("standIn/script", { method: "textDocument/didChange" });
  }

  const times = clients.map(() => ({ "key to completion": [], "completion alone": [] }));
  for (let key = 0; key < keys; key++) {
    for (const [index, client] of clients.entries()) {
      const typeDot = () => client.change(uri, insertion(end, ".", key > 0 ? 1 : 0));
      times[index]["key to completion"].push(await timed(() => (typeDot(), ask(client))));
      await setTimeout(KEY_GAP_MS);
      times[index]["completion alone"].push(await timed(() => ask(client)));
      await setTimeout(KEY_GAP_MS);
      client.received.length = 0;
    }
  }
  return times;
}
