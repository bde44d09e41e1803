import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { ErrorCodes, ResponseError, ShutdownRequest } from "vscode-languageserver/node";
import { version } from "../../../package.json";
import { causeOf } from "../workspace/files/failures";
import { serverCapabilities } from "./capabilities";
import { connect } from "./connection";
import { handleAll } from "./handlers";
import { Session } from "./session";

const BAD_ARGUMENTS = 4;

export function serve(args: string[]): void {
  const flags = parseFlags(args);
  const connection = connect(flags["node-ipc"] ? "node-ipc" : "stdio");
  let session: Session | undefined;

  connection.onInitialize((params) => {
    if (session) return new ResponseError(ErrorCodes.InvalidRequest, "Already initialized.");
    const zigLibPath = flags["zig-lib-dir"] && resolve(flags["zig-lib-dir"]);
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

function notInitialized(): ResponseError {
  return new ResponseError(
    ErrorCodes.ServerNotInitialized,
    "The first request must be initialize.",
  );
}

function parseFlags(args: string[]): { "node-ipc"?: boolean; "zig-lib-dir"?: string } {
  const options = {
    stdio: { type: "boolean" },
    "node-ipc": { type: "boolean" },
    // vscode-languageserver reads this one itself, and watches that process.
    clientProcessId: { type: "string" },
    "zig-lib-dir": { type: "string" },
  } as const;
  try {
    return parseArgs({ args, options }).values;
  } catch (error) {
    console.error(`zig-doc-lsp: ${causeOf(error)}\nAdd --help for usage.`);
    process.exit(BAD_ARGUMENTS);
  }
}
