// A large project, which --project names.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { zigFilesBelow } from "../../server/src/workspace/files/find-files";
import { Workspace } from "../../server/src/workspace/workspace";
import { zigExecutable } from "../conformance/support/zig";
import { uriOf } from "../support/lsp-client";
import { medianTime } from "./commands";
import { median, positionIn, printTable, repeated, timed, withServer } from "./support";
import { hoverText } from "./typing";

const USE_OF_MODULE =
  /^const (\w+) = @import\("(?!std"|builtin")\w+"\);$[^]*?^const \w+ = \1\.(?=\w+;)/m;
const PLACES = 7;

export async function project({ command, ours, folder }) {
  if (folder === undefined) return console.log("The part project needs --project FOLDER.\n");
  const root = resolve(folder);
  const format = await medianTime([zigExecutable, "fmt", "--check", root], 5);
  const places = placesIn(root);
  const starts = await repeated(places.length, (index) => starting(ours, places[index]));
  const times = [
    ["zig fmt --check", format],
    ["process start to a hover on a named import", median(starts.map(({ time }) => time))],
    ["longest wait for another hover meanwhile", median(starts.map(({ wait }) => wait))],
    ["check", await medianTime([...command, "check", root], 3)],
    ["check --hints", await medianTime([...command, "check", "--hints", root], 3)],
  ];
  printTable(
    ["in the project", "median ms", "ratio"],
    times.map(([name, time]) => [name, time, time / format]),
  );
}

/** Uses of a named import, spread evenly over the project's files. */
function placesIn(root) {
  const all = [...zigFilesBelow(new Workspace(), root)].flatMap((path) => {
    const text = readFileSync(path, "utf8");
    const use = USE_OF_MODULE.exec(text);
    return use
      ? { uri: uriOf(path), text, position: positionIn(text, use.index + use[0].length) }
      : [];
  });
  return Array.from(
    { length: PLACES },
    (_, index) => all[Math.floor((index * all.length) / PLACES)],
  );
}

/** A start whose hover stays empty counts as endless. The second run hovers elsewhere as it waits. */
async function starting(command, { uri, text, position }) {
  const start = performance.now();
  const time = await withServer(command, async (client) => {
    client.open(uri, text);
    return (await hoverText(client, uri, position)) ? performance.now() - start : Infinity;
  });
  const wait = await withServer(command, async (client) => {
    client.open("untitled:a", "const a = 1;");
    await client.hover("untitled:a", 0, 6);
    client.open(uri, text);
    await client.diagnostics(uri);
    let [isAnswered, longest] = [false, 0];
    void hoverText(client, uri, position).then(() => (isAnswered = true));
    while (!isAnswered)
      longest = Math.max(longest, await timed(() => client.hover("untitled:a", 0, 6)));
    return longest;
  });
  return { time, wait };
}
