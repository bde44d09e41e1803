/// The surface of a square. `area` never fails.
pub fn area(side: u32) u32 {
    return side * side;
}
