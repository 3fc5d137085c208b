//! Numbers of any type as a share of their range.

/// A primitive integer or float, as [`Bar::of`](super::Bar::of) takes it.
pub trait Number: sealed::Share + PartialOrd + Copy {}

pub(super) mod sealed {
    pub trait Share {
        /// How far a number between `low` and `high` has come, as a part and a whole.
        fn share(self, low: Self, high: Self) -> (i32, i32);
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Number for $integer {}

        impl sealed::Share for $integer {
            fn share(self, low: Self, high: Self) -> (i32, i32) {
                let (part, whole) = (self.abs_diff(low), high.abs_diff(low));
                let excess_bits = (Self::BITS - whole.leading_zeros()).saturating_sub(i32::BITS - 1);
                ((part >> excess_bits) as i32, (whole >> excess_bits) as i32)
            }
        }
    )*};
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Number for $float {}

        impl sealed::Share for $float {
            fn share(self, low: Self, high: Self) -> (i32, i32) {
                const WHOLE: i32 = 1 << f32::MANTISSA_DIGITS;
                (((self - low) / (high - low) * WHOLE as Self) as i32, WHOLE)
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);
floats!(f32 f64);
