# A rename or a deletion in one file outdates comments in others. So both hooks take no file names,
# and always run: pre-commit would skip a commit that only deletes files.

- id: zig-doc-lsp-staged
  name: Zig doc comments (staged changes)
  description: Reports what the staged changes break in Zig's doc comments, and nothing older.
  entry: zig-doc-lsp check --staged
  args: [--deny-warnings]
  language: node
  pass_filenames: false
  always_run: true
  stages: [pre-commit, pre-merge-commit, manual]
  # Else "nothing was judged" would be hidden behind "Passed".
  verbose: true
  minimum_pre_commit_version: 3.2.0

- id: zig-doc-lsp
  name: Zig doc comments
  description: Checks Zig's doc comments, and finds the mentions that a rename has left behind.
  entry: zig-doc-lsp check
  args: [--history, --deny-warnings]
  language: node
  pass_filenames: false
  always_run: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
