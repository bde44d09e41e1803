// Whether memory stays flat.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zigFiles } from "../conformance/support/zig";
import { uriOf } from "../support/lsp-client";
import { insertion, largeFile, printTable, withServer } from "./support";
import { hoverText, placesIn } from "./typing";

const ROUNDS = 10;
const EDITS = 1000;
const OPENS = 100;

export async function soak({ ours }) {
  const text = readFileSync(largeFile, "utf8");
  const uri = uriOf(largeFile);
  const { body, use } = placesIn(text, text.length >> 1);
  const others = zigFiles("std").filter((path) => path !== largeFile);
  const samples = [];
  const [node, ...args] = ours;
  const probed = [node, "--expose-gc", "--require", join(__dirname, "memory-probe.cjs"), ...args];
  await withServer(probed, async (client) => {
    client.open(uri, text);
    for (let round = 0; round < ROUNDS; round++) {
      for (let edit = 0; edit < EDITS; edit++) {
        client.change(uri, edit % 2 === 0 ? insertion(body, "(") : insertion(body, "", 1));
        await hoverText(client, uri, use);
      }
      for (let open = 0; open < OPENS; open++) {
        const path = others[(round * OPENS + open) % others.length];
        await visit(client, uriOf(path), readFileSync(path, "utf8"));
      }
      client.received.length = 0;
      client.process.kill("SIGUSR2");
      samples.push(JSON.parse(await once(client.process.stderr, "data")));
    }
  });
  printTable(
    [
      `rounds of ${EDITS} edits and ${OPENS} opens`,
      ...samples.map((_, index) => String(index + 1)),
    ],
    Object.entries({
      "live heap": "heapUsed",
      "wasm and buffers": "external",
      resident: "rss",
    }).map(([name, field]) => [`${name}, MB`, ...samples.map((sample) => sample[field] / 2 ** 20)]),
  );
}

async function visit(client, uri, text) {
  client.open(uri, text);
  const lines = text.split("\n");
  const line = Math.max(
    lines.findLastIndex((each) => /\.\w+\(/.test(each)),
    0,
  );
  await hoverText(client, uri, { line, character: lines[line].search(/\.\w+\(|$/) + 1 });
  client.close(uri);
}
