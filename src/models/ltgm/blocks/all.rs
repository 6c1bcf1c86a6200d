//! The list of blocks, which run in its order. Public capital changes the production function
//! itself, and so runs within `capital`.

use super::block::Block;
use super::by_sex::BySex;
use super::climate::Climate;
use super::foreign_finance::ForeignFinance;
use super::inequality::Inequality;
use super::own_elasticity::OwnElasticity;
use super::public_debt::PublicDebt;
use super::schooling::Schooling;
use crate::error::Result;
use crate::models::draws::{Draws, Reader};
use crate::models::ltgm::growth::{Growth, Trends};
use crate::real::Real;

macro_rules! blocks {
    ($($name:ident: $block:ty,)+) => {
        /// The inputs of each block that is on.
        pub struct Blocks {
            $(pub $name: Option<$block>,)+
        }

        /// Where each of them stands in one year.
        pub struct States<N: Real> {
            $(pub $name: Option<<$block as Block>::State<N>>,)+
        }

        impl Blocks {
            pub fn read(reader: &Reader) -> Result<Self> {
                Ok(Self { $($name: <$block>::read(reader)?,)+ })
            }

            pub fn start<N: Real>(&self, draws: &Draws<N>, year: i32) -> Result<States<N>> {
                Ok(States {
                    $($name: self.$name.as_ref().map(|block| block.start(draws, year)).transpose()?,)+
                })
            }

            #[inline(always)]
            pub fn shape<N: Real>(
                &self,
                states: &States<N>,
                draws: &Draws<N>,
                year: i32,
                trends: &mut Trends<N>,
            ) {
                $(if let (Some(block), Some(state)) = (&self.$name, &states.$name) {
                    block.shape(state, draws, year, trends);
                })+
            }

            #[inline(always)]
            pub fn step<N: Real>(
                &self,
                states: &mut States<N>,
                draws: &Draws<N>,
                year: i32,
                growth: &Growth<N>,
            ) -> Result<()> {
                $(if let (Some(block), Some(state)) = (&self.$name, &mut states.$name) {
                    block.step(state, draws, year, growth)?;
                })+
                Ok(())
            }
        }
    };
}

blocks! {
    by_sex: BySex,
    foreign_finance: ForeignFinance,
    inequality: Inequality,
    own_elasticity: OwnElasticity,
    schooling: Schooling,
    climate: Climate,
    public_debt: PublicDebt,
}
