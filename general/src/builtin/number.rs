//! Built-ins of `int` and `float`.

/// The int that equals `number`.
pub fn whole(number: f64) -> Option<i32> {
    Some(number as i32).filter(|&whole| f64::from(whole) == number)
}

/// The greatest common divisor.
pub fn gcd(mut a: i32, mut b: i32) -> i32 {
    while b != 0 {
        (a, b) = (b, a.wrapping_rem(b));
    }
    a.wrapping_abs()
}

/// -1, 0 or 1.
pub fn signum(number: f64) -> f64 {
    if number == 0.0 { 0.0 } else { number.signum() }
}
