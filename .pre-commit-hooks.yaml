- id: zig-doc-lsp
  name: Zig doc comments
  description: Checks Zig's doc comments, and finds the mentions that a rename has left behind.
  entry: zig-doc-lsp check
  args: [--history, --deny-warnings]
  language: node
  files: (\.zig|(^|/)zig-doc-lsp\.json)$
  # A rename in one file outdates comments in others, so the whole project is checked.
  pass_filenames: false
