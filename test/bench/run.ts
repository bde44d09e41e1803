// npm run bench -- [--peer "COMMAND"] [--node PROGRAM] [--project FOLDER] [--keys N] [PART…]
import { execFileSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { installedScript } from "../platforms/support/platforms";
import { change } from "./change";
import { commands } from "./commands";
import { errors } from "./errors";
import { hardInput } from "./hard-input";
import { history } from "./history";
import { growth, keyboard } from "./keyboard";
import { project } from "./project";
import { proxy } from "./proxy";
import { site } from "./site";
import { soak } from "./soak";

const PARTS = {
  keyboard,
  growth,
  errors,
  commands,
  project,
  proxy,
  history,
  change,
  site,
  soak,
  "hard-input": hardInput,
};

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      peer: { type: "string" },
      node: { type: "string", default: process.execPath },
      project: { type: "string" },
      keys: { type: "string", default: "100" },
    },
  });
  const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new Error(`There is no part ${unknown}. The parts are ${Object.keys(PARTS).join(", ")}.`);
  const peer = values.peer?.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${execFileSync(values.node, ["--version"])}`,
  );
  // The packed package, as users get it.
  const command = [values.node, installedScript()];
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    await PARTS[name]({
      command,
      ours: [...command, "--stdio"],
      peer,
      folder: values.project,
      keys: Number(values.keys),
    });
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
