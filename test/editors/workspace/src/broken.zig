/// The answer to everything.
pub const answer = 42;

/// Checks the answer.
test "answer" {
    _ = answer;
}
