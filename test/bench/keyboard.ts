// What a person at the keyboard waits for, in our server and in a peer.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { uriOf } from "../support/lsp-client";
import {
  largeFile,
  median,
  peakMemoryOf,
  percentile,
  printTable,
  repeated,
  scratchFile,
  timed,
  withServer,
} from "./support";
import { hoverText, placesIn, typeFault, typeInCode, typeInDocs, typeUnfinished } from "./typing";

const STARTS = 21;
const TYPISTS = {
  "key in a comment to a hover with the new text": typeInDocs,
  "key to the squiggle": typeFault,
  "key in an unfinished statement to a hover below": typeUnfinished,
  "key in a body to a hover on a method call there": typeInCode,
};

export async function keyboard({ ours, peer, keys }) {
  const results = [];
  for (const command of [ours, peer].filter(Boolean)) {
    const typing = await typeInto(command, largeFile, keys);
    results.push({
      ...typing,
      "opening the file to its first diagnostics": await repeated(STARTS, () => opening(command)),
      "process start to a hover on std.mem.eql": await repeated(STARTS, () => starting(command)),
    });
  }
  const [mine, theirs] = results;
  const summary = (values) =>
    values.length > 1 ? [median(values), percentile(values, 0.99)] : [values[0], ""];
  printTable(
    [
      "ms, in std/zig/AstGen.zig",
      "median",
      "p99",
      ...(theirs ? ["peer", "peer p99", "ratio"] : []),
    ],
    Object.keys(mine).map((name) => [
      name,
      ...summary(mine[name]),
      ...(theirs ? [...summary(theirs[name]), median(mine[name]) / median(theirs[name])] : []),
    ]),
  );
  printTable(
    ["ms", "median"],
    [["the first Look Up with std, to results", median(await repeated(7, () => lookingUp(ours)))]],
  );
}

/** The same keys in the file, and in ten of it joined. */
export async function growth({ ours, keys }) {
  const text = readFileSync(largeFile, "utf8");
  const copy = text.replace(/^\/\/!.*\n/gm, "");
  const padding = (count) =>
    Array.from({ length: count }, () => copy.replace(/^((?:pub )?(?:fn|const) \w+)/gm, "$1_")).join(
      "",
    );
  const once = await typeInto(ours, scratchFile("once.zig", copy), keys);
  const [before, after] = [padding(4), padding(5)];
  const tenfold = await typeInto(
    ours,
    scratchFile("tenfold.zig", before + copy + after),
    keys,
    before,
    after,
  );
  printTable(
    ["median ms", "567 KB", "5.7 MB"],
    Object.keys(TYPISTS).map((name) => [name, median(once[name]), median(tenfold[name])]),
  );
}

/** The keys land in the middle of what lies between `before` and `after`. */
function typeInto(command, path, keys, before = "", after = "") {
  const text = readFileSync(path, "utf8");
  const places = placesIn(
    text,
    before.length + ((text.length - before.length - after.length) >> 1),
  );
  const uri = uriOf(path);
  return withServer(command, async (client) => {
    client.open(uri, text);
    await client.diagnostics(uri);
    const results = {};
    for (const [name, type] of Object.entries(TYPISTS))
      results[name] = await type(client, uri, places, keys);
    await hoverOnStd(client);
    return { ...results, "peak memory over that work, in MB": [peakMemoryOf(client)] };
  });
}

function opening(command) {
  const [uri, text] = [uriOf(largeFile), readFileSync(largeFile, "utf8")];
  return withServer(command, (client) =>
    timed(() => {
      client.open(uri, text);
      return client.diagnostics(uri);
    }),
  );
}

function starting(command) {
  const start = performance.now();
  return withServer(command, async (client) => {
    await hoverOnStd(client);
    return performance.now() - start;
  });
}

function lookingUp(command) {
  return withServer(command, async (client) => {
    await hoverOnStd(client);
    const params = { query: "mem.eql", textDocument: { uri: smallUri }, isHurried: true };
    return timed(async () => {
      const [best] = await client.request("zigDocLsp/lookUp", params);
      assert.equal(best?.name, "std.mem.eql");
    });
  });
}

const SMALL = 'const std = @import("std");\nconst same = std.mem.eql(u8, "a", "b");\n';
const smallUri = uriOf(scratchFile("small.zig", SMALL));

async function hoverOnStd(client) {
  client.open(smallUri, SMALL);
  assert.match(await hoverText(client, smallUri, { line: 1, character: 22 }), /same length/);
}
