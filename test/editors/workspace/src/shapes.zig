//! Plane figures.

/// The surface that a rectangle covers.
pub fn area(width: u32, height: u32) u32 {
    return width * height;
}
