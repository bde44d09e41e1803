import assert from "node:assert/strict";
import { nearestName, nearNames } from "../../../server/src/workspace/config/nearest-name";

describe("the nearest name", () => {
  const names = ["eql", "init", "deinit", "toOwnedSlice", "Allocator", "allocator", "x"];
  for (const [name, nearest] of [
    ["elq", "eql"],
    ["to_owned_slice", "toOwnedSlice"],
    ["toOwnedSlices", "toOwnedSlice"],
    ["alocator", "allocator"],
    ["Alocator", "Allocator"],
    ["y", undefined],
    ["append", undefined],
  ]) {
    it(`to ${name} is ${nearest}`, () => assert.equal(nearestName(name, names), nearest));
  }

  it("comes first among several, which do not repeat", () => {
    const candidates = ["reader", "render", "Readers", "reader", "readers"];
    assert.deepEqual(nearNames("readers", candidates, 2), ["Readers", "reader"]);
  });
});
