//! Several draws' values of one variable.

use std::array::from_fn;
use std::ops::{Add, Div, Mul, Neg, RangeInclusive, Sub};

use pulp::Arch;

use super::Real;
use super::kernels::{self, Kernel};

/// Compiles `work`, and all that is inlined into it, for each width of vector, and runs the widest
/// that this processor has. All give the same numbers.
#[inline(always)]
pub fn with_widest_vectors<T>(work: impl FnOnce() -> T) -> T {
    Arch::new().dispatch(work)
}

/// Several draws' values of one variable, which the processor works on together.
#[derive(Clone, Copy, PartialEq)]
pub struct Lanes(pub [f64; Lanes::COUNT]);

impl Lanes {
    pub const COUNT: usize = 32;

    /// Their value, if no uncertain input has reached them. One call of a costly function then does.
    #[inline(always)]
    fn common(&self) -> Option<f64> {
        let mut differing = 0;
        for lane in self.0 {
            differing |= lane.to_bits() ^ self.0[0].to_bits();
        }
        (differing == 0).then_some(self.0[0])
    }

    /// The quick way, where that covers every lane.
    #[inline(always)]
    fn by(mut self, kernel: impl Kernel) -> Self {
        if let Some(all) = self.common() {
            return kernel.exact(all).into();
        }
        with_widest_vectors(
            #[inline(always)]
            || {
                let mut covered = true;
                for lane in self.0 {
                    covered &= kernel.covers(lane);
                }
                if covered {
                    for lane in &mut self.0 {
                        *lane = kernel.quick(*lane);
                    }
                } else {
                    self.0 = self.0.map(|lane| kernel.exact(lane));
                }
            },
        );
        self
    }
}

impl Real for Lanes {
    const ONE: Self = Self([1.0; Self::COUNT]);
    const UNDEFINED: Self = Self([f64::NAN; Self::COUNT]);

    #[inline(always)]
    fn powf(self, exponent: Self) -> Self {
        if let Some((base, exponent)) = self.common().zip(exponent.common()) {
            return base.powf(exponent).into();
        }
        let mut near = true;
        for lane in 0..Self::COUNT {
            near &= kernels::is_near_one(self.0[lane], exponent.0[lane]);
        }
        if !near {
            return (self.ln() * exponent).exp();
        }
        let mut powers = self;
        for lane in 0..Self::COUNT {
            powers.0[lane] = kernels::power_near_one(self.0[lane], exponent.0[lane]);
        }
        powers
    }

    #[inline(always)]
    fn exp(self) -> Self {
        self.by(kernels::Exp)
    }

    #[inline(always)]
    fn ln(self) -> Self {
        self.by(kernels::Ln)
    }

    fn normal_cdf(self) -> Self {
        self.by(kernels::NormalCdf)
    }

    fn normal_quantile(self) -> Self {
        self.by(kernels::NormalQuantile)
    }

    #[inline(always)]
    fn clamp(self, low: f64, high: f64) -> Self {
        Self(from_fn(|lane| self.0[lane].clamp(low, high)))
    }

    #[inline(always)]
    fn map(self, function: impl Fn(f64) -> f64) -> Self {
        match self.common() {
            Some(all) => function(all).into(),
            None => Self(from_fn(|lane| function(self.0[lane]))),
        }
    }

    #[inline(always)]
    fn outside(self, range: &RangeInclusive<f64>) -> u32 {
        let (low, high) = (*range.start(), *range.end());
        if self.0.iter().fold(true, |all, &value| all & (value >= low) & (value <= high)) {
            return 0;
        }
        (0..Self::COUNT).map(|lane| self.0[lane].outside(range) << lane).sum()
    }

    #[inline(always)]
    fn single(self) -> Option<f64> {
        None
    }
}

impl From<f64> for Lanes {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self([value; Self::COUNT])
    }
}

impl Neg for Lanes {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(from_fn(|lane| -self.0[lane]))
    }
}

macro_rules! lane_by_lane {
    ($($operation:ident $method:ident),+) => {$(
        impl<Other: Into<Lanes>> $operation<Other> for Lanes {
            type Output = Self;

            #[inline(always)]
            fn $method(mut self, other: Other) -> Self {
                let other = other.into();
                for lane in 0..Self::COUNT { self.0[lane] = self.0[lane].$method(other.0[lane]); }
 self
            }
        }
    )+};
}
lane_by_lane!(Add add, Sub sub, Mul mul, Div div);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lanes_agree_with_single_numbers() {
        let bases = Lanes(from_fn(|lane| 0.01 * 1.9_f64.powi(lane as i32 % 16)));
        let powers = bases.powf(0.37.into());
        for (base, power) in bases.0.into_iter().zip(powers.0) {
            assert!((power / base.powf(0.37) - 1.0).abs() < 1e-14, "{base}");
        }
        let factors = Lanes(from_fn(|lane| 0.76 + 0.019 * lane as f64));
        for (factor, power) in factors.0.into_iter().zip(factors.powf(0.68.into()).0) {
            assert!((power / factor.powf(0.68) - 1.0).abs() < 1e-14, "{factor}");
        }
        // Of each sixteen, 0.01 and 0.019 are below it, and the last two, 80 and 152, above.
        assert_eq!(bases.outside(&(0.02..=50.0)), 0xc003_c003);
    }

    #[test]
    fn what_is_undefined_stays_so() {
        let mut some = Lanes::ONE;
        some.0[3] = f64::NAN;
        for result in [
            some.exp(),
            some.ln(),
            some.normal_cdf(),
            (some * 0.3).normal_quantile(),
            some.clamp(0.0, 1.0),
            some.powf(some),
        ] {
            assert!(result.0[3].is_nan() && result.0[4].is_finite());
        }
        assert_eq!(some.outside(&(0.0..=1.0)), 0b1000);
    }
}
