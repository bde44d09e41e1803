import assert from "node:assert/strict";
import { Ranker } from "../../../server/src/api/search";
import { addressOf } from "../../../server/src/generate/html/browser/autodoc-address";
import { unpacked } from "../../../server/src/generate/html/browser/search-entries";
import { makeSite } from "./support";

describe("what the site's script makes of its data", () => {
  const data = {};
  before(() => {
    const { read } = makeSite();
    for (const name of ["search", "addresses"])
      new Function("self", read(`assets/${name}.js`))(data);
  });

  for (const [query, href] of Object.entries({
    Reader: "pipes.Reader.html",
    reader: "pipes.reader-2.html",
    push: "pipes.Queue.html#push",
    "bytes.pu": "pipes.Queue.html#push",
    "stripping whitespace": "pipes.reader-2.html#trim",
    conenct: "pipes.html#connect",
    cnnect: "pipes.html#connect",
    "qqq [": undefined,
  })) {
    it(`finds ${query}`, () => {
      assert.equal(new Ranker(unpacked(data["zigDocs_search"])).search(query, 1)[0]?.href, href);
    });
  }

  for (const [fragment, href] of Object.entries({
    pipes: "pipes.html",
    "pipes.Reader.fill": "pipes.Reader.html#fill",
    "pipes.io.Reader.Error": "pipes.Reader.Error.html",
    "pipes.io.net.connect": "pipes.html#connect",
    "root.reader.trim": "pipes.reader-2.html#trim",
    "src/pipes/io/net.zig": "src.io.net.zig.html",
    "src/root/io/net.zig": "src.io.net.zig.html",
    "std.mem.eql": undefined,
    constructor: undefined,
  })) {
    it(`follows Autodoc's #${fragment}`, () => {
      assert.equal(addressOf(fragment, data["zigDocs_addresses"]), href);
    });
  }
});
