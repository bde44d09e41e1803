// JSON-RPC as the proxy sees it: it looks inside only the few messages that it merges.

export type Id = number | string;

export interface Reply {
  readonly result?: unknown;
  readonly error?: { readonly code: number; readonly message: string };
}

export interface Message extends Reply {
  readonly id?: Id | null;
  readonly method?: string;
  readonly params?: unknown;
}

export interface Notification extends Message {
  readonly method: string;
}

export interface Request extends Notification {
  readonly id: Id;
}

export const CANCEL = "$/cancelRequest";

let lastId = 0;

/** A request of the proxy's own. Its id is none that an editor would choose. */
export function newRequest(method: string, params: unknown): Request {
  return { id: `zig-doc-lsp/${++lastId}`, method, params };
}

export function isRequest(message: Message): message is Request {
  return isCall(message) && (typeof message.id === "number" || typeof message.id === "string");
}

/** A request or a notification. */
export function isCall(message: Message): message is Notification {
  return typeof message.method === "string";
}

export function cancelledId({ params }: Notification): Id | undefined {
  return (params as { id?: Id } | undefined)?.id;
}

export function bodyOf(message: Message): string {
  return JSON.stringify({ jsonrpc: "2.0", ...message });
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Servers say "nothing" with null or an empty list. */
export function isEmpty(result: unknown): boolean {
  return !result || (Array.isArray(result) && result.length === 0);
}

/** What a server gave as a list, or as its only item. */
export function listOf<Item>(result: Item | readonly Item[] | null | undefined): Item[] {
  return result ? ([result].flat() as Item[]) : [];
}
