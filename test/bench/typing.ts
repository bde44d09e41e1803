// Ways to press a key in an open file. Each gives the milliseconds until the answer that shows it.
import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import { insertion, positionIn, repeated, timed } from "./support";

/** Between keys, so that no server's background work piles up. */
const PAUSE = 100;
const UNFINISHED = 'const probe = call(.{ .name = "text", .next = other(';

/** The first documented top-level function past `from`, and places in and below it. */
export function placesIn(text, from) {
  const pattern = /\n\/\/\/ .*()\n(?:pub )?fn ()\w+\([^{]*\{\n()/dg;
  pattern.lastIndex = from;
  const [, docEnd, name, body] = pattern.exec(text).indices.map(([start]) => start);
  const below = pattern.exec(text).indices[2][0];
  const use = /\.\w+\(/g;
  use.lastIndex = body;
  const offsets = { docEnd, name, body, below, use: use.exec(text).index + 1 };
  return Object.fromEntries(
    Object.entries(offsets).map(([key, at]) => [key, positionIn(text, at)]),
  );
}

export function typeInDocs(client, uri, { docEnd, name }, keys) {
  let typed = "";
  return paced(keys, async (index) => {
    const key = "abcdefghij"[index % 10];
    client.change(uri, insertion({ ...docEnd, character: docEnd.character + index }, key));
    typed += key;
    assert.ok((await hoverText(client, uri, name)).includes(typed), "The hover is stale.");
  });
}

/** Indents a body's first line further, then hovers the method call that follows. */
export function typeInCode(client, uri, { body, use }, keys) {
  return paced(keys, async (index) => {
    client.change(uri, insertion(body, " "));
    const character = use.character + (use.line === body.line ? index + 1 : 0);
    assert.ok(await hoverText(client, uri, { ...use, character }), "There is no hover.");
  });
}

/** Types a statement that never gets closed, and hovers the next function after each key. */
export async function typeUnfinished(client, uri, { body, below }, keys) {
  client.change(uri, insertion(body, "\n"), insertion(body, "    "));
  const times = await paced(keys, async (index) => {
    const column = index % UNFINISHED.length;
    const replaced = index > 0 && column === 0 ? UNFINISHED.length : 0;
    client.change(uri, insertion({ ...body, character: 4 + column }, UNFINISHED[column], replaced));
    await hoverText(client, uri, { ...below, line: below.line + 1 });
  });
  client.change(uri, { range: { start: body, end: { ...body, line: body.line + 1 } }, text: "" });
  return times;
}

/** Turns `// note` in a body into `/// note`. */
export async function typeFault(client, uri, { body }, keys) {
  const hasError = (found) => found.some(({ severity }) => severity === 1);
  client.change(uri, insertion(body, "// note\n"));
  const times = await repeated(keys, async () => {
    await client.diagnostics(uri, (found) => !hasError(found));
    await pause(PAUSE);
    const time = await timed(() => {
      client.change(uri, insertion(body, "/"));
      return client.diagnostics(uri, hasError);
    });
    client.change(uri, insertion(body, "", 1));
    return time;
  });
  client.change(uri, { range: { start: body, end: { ...body, line: body.line + 1 } }, text: "" });
  return times;
}

export async function hoverText(client, uri, { line, character }) {
  return (await client.hover(uri, line, character))?.contents.value ?? "";
}

function paced(keys, press) {
  return repeated(keys, async (index) => {
    await pause(PAUSE);
    return timed(() => press(index));
  });
}
