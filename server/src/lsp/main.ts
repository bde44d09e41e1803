import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { ErrorCodes, ResponseError, ShutdownRequest } from "vscode-languageserver/node";
import { version } from "../../../package.json";
import { causeOf } from "../workspace/files/failures";
import { serverCapabilities } from "./capabilities";
import { connect } from "./connection";
import { handleAll } from "./handlers";
import type * as Proxy from "./proxy";
import { Session } from "./session";

const BAD_ARGUMENTS = 4;
/** By then the first answers are out, and all code has come from the compile cache. */
const SETTLED_AFTER_MS = 500;

interface Flags {
  readonly "node-ipc"?: boolean;
  readonly "zig-lib-dir"?: string;
  readonly zls?: string;
  /** What follows `--`. */
  readonly zlsArgs: string[];
}

export function serve(args: string[]): void {
  const flags = parseFlags(args);
  setTimeout(preferSmallHeap, SETTLED_AFTER_MS).unref();
  if (flags.zls === undefined) listen(flags);
  else void import("./proxy/index.js").then((proxy) => listen(flags, proxy));
}

function listen(flags: Flags, proxy?: typeof Proxy): void {
  const zigLibPath = flags["zig-lib-dir"] && resolve(flags["zig-lib-dir"]);
  const layer = proxy?.inFrontOf({ program: flags.zls!, args: flags.zlsArgs }, Boolean(zigLibPath));
  const connection = connect(flags["node-ipc"] ? "node-ipc" : "stdio", layer);
  let session: Session | undefined;

  connection.onInitialize((params) => {
    if (session) return new ResponseError(ErrorCodes.InvalidRequest, "Already initialized.");
    session = new Session(connection, params, zigLibPath ? { zigLibPath } : {});
    handleAll(session);
    return {
      capabilities: serverCapabilities(session.client),
      serverInfo: { name: "zig-doc-lsp", version },
    };
  });
  connection.onRequest((method) =>
    session
      ? new ResponseError(ErrorCodes.MethodNotFound, `Unknown method ${method}.`)
      : notInitialized(),
  );
  // `onShutdown` would count a refused request as a shutdown, so this takes its place.
  connection.onRequest(ShutdownRequest.type, () => {
    if (!session) return notInitialized();
    session.shutDown();
    return void (process.exitCode = 0);
  });
  // The library's own handler then exits with 1, unless this one has exited first.
  connection.onExit(() => process.exit());
  connection.listen();
}

/** The server idles for hours beside an editor, and V8 would let its heap grow by a third. */
function preferSmallHeap(): void {
  void import("node:v8").then(({ setFlagsFromString }) =>
    setFlagsFromString("--optimize-for-size"),
  );
}

function notInitialized(): ResponseError {
  return new ResponseError(
    ErrorCodes.ServerNotInitialized,
    "The first request must be initialize.",
  );
}

function parseFlags(args: string[]): Flags {
  const options = {
    stdio: { type: "boolean" },
    "node-ipc": { type: "boolean" },
    // vscode-languageserver reads this one itself, and watches that process.
    clientProcessId: { type: "string" },
    "zig-lib-dir": { type: "string" },
    zls: { type: "string" },
  } as const;
  try {
    const end = args.includes("--") ? args.indexOf("--") : args.length;
    const { values } = parseArgs({ args: args.slice(0, end), options });
    const zlsArgs = args.slice(end + 1);
    if (values.zls === "") throw new Error("--zls needs a program.");
    if (values.zls && values["node-ipc"]) throw new Error("--zls works only with --stdio.");
    if (!values.zls && zlsArgs.length > 0) throw new Error("What follows -- is for --zls.");
    return { ...values, zlsArgs };
  } catch (error) {
    console.error(`zig-doc-lsp: ${causeOf(error)}\nAdd --help for usage.`);
    process.exit(BAD_ARGUMENTS);
  }
}
