//! The costly functions, written without branches so that the compiler can vectorise them.
//!
//! The crates that have them fix their vectors' width when they are compiled, which for a portable
//! program is two numbers. The hardest fans miss their target with those.

use std::f64::consts::{FRAC_1_SQRT_2, LOG2_E};

use super::normal;

pub trait Kernel {
    fn exact(&self, x: f64) -> f64;
    /// Whether [`Self::quick`] holds there. It does for NaN, which it returns.
    fn covers(&self, x: f64) -> bool;
    fn quick(&self, x: f64) -> f64;
}

/// ln 2 in two parts, so that a whole number times the first is exact.
const LN_2_HIGH: f64 = 0.693_145_751_953_125;
const LN_2_LOW: f64 = 1.428_606_820_309_417_3e-6;
/// Adding this leaves the nearest whole number in a float's lowest bits.
const ROUNDER: f64 = 1.5 * (1_u64 << 52) as f64;

/// The coefficients are from the constant up. Even and odd powers are summed side by side.
#[inline(always)]
fn polynomial<const N: usize>(x: f64, coefficients: [f64; N]) -> f64 {
    let mut sums = [coefficients[N - 1], coefficients[N - 2]];
    for power in (0..N - 2).rev() {
        sums = [sums[1], sums[0] * (x * x) + coefficients[power]];
    }
    sums[1] + x * sums[0]
}

#[inline(always)]
fn within_or_nan(x: f64, low: f64, high: f64) -> bool {
    !((x < low) | (x > high))
}

/// By Taylor's series, within ±ln 2 / 2.
#[inline(always)]
fn exp_near_zero(x: f64) -> f64 {
    const TAYLOR: [f64; 13] = {
        let mut terms = [1.0; 13];
        let mut power = 1;
        while power < terms.len() {
            terms[power] = terms[power - 1] / power as f64;
            power += 1;
        }
        terms
    };

    polynomial(x, TAYLOR)
}

/// 2 (s + s³/3 + s⁵/5 + ...) for s = (x-1) / (x+1), with x from √½ to √2.
#[inline(always)]
fn ln_near_one(x: f64) -> f64 {
    const SERIES: [f64; 9] = [
        2.0,
        2.0 / 3.0,
        2.0 / 5.0,
        2.0 / 7.0,
        2.0 / 9.0,
        2.0 / 11.0,
        2.0 / 13.0,
        2.0 / 15.0,
        2.0 / 17.0,
    ];

    let s = (x - 1.0) / (x + 1.0);
    s * polynomial(s * s, SERIES)
}

/// Whether [`power_near_one`] holds, as it does for a year's growth factor and for NaN.
#[inline(always)]
pub fn is_near_one(base: f64, exponent: f64) -> bool {
    within_or_nan(base, 0.75, 1.4) & within_or_nan((base - 1.0) * exponent, -0.25, 0.25)
}

#[inline(always)]
pub fn power_near_one(base: f64, exponent: f64) -> f64 {
    exp_near_zero(exponent * ln_near_one(base))
}

pub struct Exp;

impl Kernel for Exp {
    fn exact(&self, x: f64) -> f64 {
        x.exp()
    }

    #[inline(always)]
    fn covers(&self, x: f64) -> bool {
        within_or_nan(x, -700.0, 700.0)
    }

    /// e^x = 2^k e^r with r within ±ln 2 / 2.
    #[inline(always)]
    fn quick(&self, x: f64) -> f64 {
        let rounded = x * LOG2_E + ROUNDER;
        let k = rounded - ROUNDER;
        let two_to_the_k = f64::from_bits(rounded.to_bits().wrapping_add(1023) << 52);
        exp_near_zero(x - k * LN_2_HIGH - k * LN_2_LOW) * two_to_the_k
    }
}

pub struct Ln;

impl Kernel for Ln {
    fn exact(&self, x: f64) -> f64 {
        x.ln()
    }

    #[inline(always)]
    fn covers(&self, x: f64) -> bool {
        within_or_nan(x, f64::MIN_POSITIVE, f64::MAX)
    }

    /// x = 2^k m with m from √½ to √2.
    #[inline(always)]
    fn quick(&self, x: f64) -> f64 {
        let lowest = FRAC_1_SQRT_2.to_bits();
        let shifted = x.to_bits().wrapping_add(1.0_f64.to_bits() - lowest);
        let k = f64::from_bits(ROUNDER.to_bits() + (shifted >> 52)) - (ROUNDER + 1023.0);
        let m = f64::from_bits((shifted & ((1 << 52) - 1)) + lowest);
        // The last term is zero, or else NaN with x.
        k * LN_2_HIGH + (k * LN_2_LOW + ln_near_one(m)) + x * 0.0
    }
}

pub struct NormalCdf;

impl Kernel for NormalCdf {
    fn exact(&self, x: f64) -> f64 {
        normal::cdf(x)
    }

    #[inline(always)]
    fn covers(&self, x: f64) -> bool {
        within_or_nan(x, -7.0, 7.0)
    }

    /// Approximation 5666 of Hart (1968), Computer Approximations.
    #[inline(always)]
    fn quick(&self, x: f64) -> f64 {
        const ABOVE: [f64; 7] = [
            220.206867912376,
            221.213596169931,
            112.079291497871,
            33.912866078383,
            6.37396220353165,
            0.700383064443688,
            0.0352624965998911,
        ];
        const BELOW: [f64; 8] = [
            440.413735824752,
            793.826512519948,
            637.333633378831,
            296.564248779674,
            86.7807322029461,
            16.064177579207,
            1.75566716318264,
            0.0883883476483184,
        ];
        let tail =
            Exp.quick(-0.5 * x * x) * polynomial(x.abs(), ABOVE) / polynomial(x.abs(), BELOW);
        if x > 0.0 { 1.0 - tail } else { tail }
    }
}

pub struct NormalQuantile;

impl Kernel for NormalQuantile {
    fn exact(&self, probability: f64) -> f64 {
        normal::quantile(probability)
    }

    #[inline(always)]
    fn covers(&self, probability: f64) -> bool {
        within_or_nan(probability, 1e-10, 1.0 - 1e-10)
    }

    /// Algorithm AS 241 of Wichura (1988), without its far tails.
    #[inline(always)]
    fn quick(&self, probability: f64) -> f64 {
        const MIDDLE_ABOVE: [f64; 8] = [
            3.38713287279637,
            133.141667891784,
            1971.59095030655,
            13731.6937655095,
            45921.9539315499,
            67265.7709270087,
            33430.5755835881,
            2509.08092873012,
        ];
        const MIDDLE_BELOW: [f64; 8] = [
            1.0,
            42.3133307016009,
            687.187007492058,
            5394.19602142475,
            21213.7943015866,
            39307.8958000927,
            28729.0857357219,
            5226.49527885285,
        ];
        const TAIL_ABOVE: [f64; 8] = [
            1.42343711074968,
            4.63033784615655,
            5.76949722146069,
            3.6478483247632,
            1.27045825245237,
            0.241780725177451,
            0.0227238449892692,
            7.74545014278341e-4,
        ];
        const TAIL_BELOW: [f64; 8] = [
            1.0,
            2.05319162663776,
            1.6763848301838,
            0.6897673349851,
            0.14810397642748,
            0.0151986665636165,
            5.47593808499534e-4,
            1.05075007164442e-9,
        ];
        let q = probability - 0.5;
        let r = 0.180625 - q * q;
        let middle = (q * polynomial(r, MIDDLE_ABOVE), polynomial(r, MIDDLE_BELOW));
        let nearer_end = if q < 0.0 { probability } else { 1.0 - probability };
        let r = (-Ln.quick(nearer_end)).sqrt() - 1.6;
        let tail = (polynomial(r, TAIL_ABOVE).copysign(q), polynomial(r, TAIL_BELOW));
        let (above, below) = if q.abs() <= 0.425 { middle } else { tail };
        above / below
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_agrees(kernel: impl Kernel, arguments: impl Iterator<Item = f64>, tolerance: f64) {
        for x in arguments {
            let (quick, exact) = (kernel.quick(x), kernel.exact(x));
            assert!(kernel.covers(x), "{x}");
            assert!(
                (quick - exact).abs() <= tolerance * exact.abs(),
                "{quick}, not {exact}, at {x}"
            );
        }
        assert!(kernel.covers(f64::NAN) && kernel.quick(f64::NAN).is_nan());
    }

    fn evenly(from: f64, to: f64) -> impl Iterator<Item = f64> {
        (0..=9973).map(move |step| from + (to - from) * f64::from(step) / 9973.0)
    }

    #[test]
    fn each_agrees_with_the_library_over_all_that_it_covers() {
        assert_agrees(Exp, evenly(-700.0, 700.0).chain(evenly(-1.0, 1.0)), 2e-15);
        assert_agrees(Ln, evenly(-700.0, 700.0).map(f64::exp).chain(evenly(0.5, 2.0)), 2e-15);
        assert_agrees(NormalCdf, evenly(-7.0, 7.0), 1e-8);
        let tail = || evenly(-23.0, -1.0).map(f64::exp);
        let all = tail().chain(tail().map(|p| 1.0 - p)).chain(evenly(0.01, 0.99));
        assert_agrees(NormalQuantile, all, 1e-12);
    }
}
