import assert from "node:assert/strict";
import { History } from "../../client/src/preview-history";

describe("the docs browser's history", () => {
  const visit = (address: string, isFollowed = false) => ({ target: { address }, isFollowed });

  it("counts the cursor's moves as one visit", () => {
    const history = new History();
    for (const each of [visit("link"), visit("a", true), visit("b", true)]) history.add(each);
    history.go(-1);
    assert.deepEqual([history.current, history.canGo(-1)], [visit("link"), false]);
    history.go(1);
    assert.deepEqual(history.current, visit("b", true));
  });

  it("forgets what lay ahead once the reader turns elsewhere", () => {
    const history = new History();
    for (const name of ["a", "b"]) history.add(visit(name));
    history.go(-1);
    history.add(visit("c"));
    history.go(1);
    assert.deepEqual([history.current, history.canGo(-2)], [visit("c"), false]);
  });
});
