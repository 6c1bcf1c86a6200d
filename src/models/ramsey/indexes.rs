//! The members of the model's three sets, as indexes into arrays of three.

/// The sectors, and their goods. Government services are not traded.
pub const TRADITIONAL: usize = 0;
pub const MODERN: usize = 1;
pub const SERVICES: usize = 2;

/// The kinds of labor.
pub const UNSKILLED: usize = 0;
pub const SEMI_SKILLED: usize = 1;
pub const SKILLED: usize = 2;

/// The households.
pub const POOR: usize = 0;
pub const RICH: usize = 1;
pub const CAPITALIST: usize = 2;
