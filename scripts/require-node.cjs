// The build tools need a newer Node than the product does, and fail obscurely on an older one.
const [major, minor] = process.versions.node.split(".").map(Number);
if (!(major > 22 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19))) {
  console.error(
    `Building zig-doc-lsp needs Node 20.19, or 22.13 or later, and this is ${process.versions.node}.`,
  );
  process.exit(1);
}
