// Preloaded into a run of the product: saves the bytecode of each bundle, with all that the run compiled.
/* eslint-disable @typescript-eslint/no-require-imports */
const { readFileSync, renameSync, writeFileSync } = require("node:fs");
const vm = require("node:vm");

vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    const path = options.filename;
    const [firstLine] = /^.*\n/.exec(readFileSync(path, "utf8"));
    process.on("exit", () => {
      const temporary = `${path}.${process.pid}.tmp`;
      writeFileSync(temporary, Buffer.concat([Buffer.from(firstLine), this.createCachedData()]));
      renameSync(temporary, `${path}.v8`);
    });
  }
};
