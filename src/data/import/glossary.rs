//! Words for the series that publishers name only by a code.

use crate::data::Publisher;
use crate::text;

/// `code=words`, with bars between.
const PENN: &str = "rgdpe=real GDP by spending, chained PPPs|rgdpo=real GDP by output, chained PPPs|pop=population|\
    emp=employment|avh=hours worked|hc=human capital|ccon=consumption, current PPPs|cda=absorption, current PPPs|\
    cgdpe=GDP by spending, current PPPs|cgdpo=GDP by output, current PPPs|cn=capital stock, current PPPs|\
    ck=capital services, current PPPs|ctfp=TFP, relative to the US|cwtfp=welfare TFP, relative to the US|\
    rgdpna=real GDP|rconna=real consumption|rdana=real absorption|rnna=real capital stock|rkna=real capital services|\
    rtfpna=TFP|rwtfpna=welfare TFP|labsh=labor share|irr=rate of return|delta=depreciation|xr=exchange rate|\
    pl-con=price of all consumption|pl-da=price of absorption|pl-gdpo=price of GDP|pl-c=price of household consumption|\
    pl-i=price of investment|pl-g=price of government consumption|pl-x=price of exports|pl-m=price of imports|\
    pl-n=price of capital|pl-k=price of capital services|csh-c=share of household consumption|\
    csh-i=share of investment, at PPPs|csh-g=share of government consumption|csh-x=share of exports|\
    csh-m=share of imports|csh-r=share of other trade|cor-exp=correlation of spending with the US|\
    statcap=statistical capacity|i-cig=flag on prices|i-xm=flag on trade prices|i-xr=flag on the exchange rate|\
    i-outlier=flag on outliers|i-irr=flag on the rate of return|currency-unit=currency";
const SURVEYS: &str = "cpi=consumer prices|ppp=purchasing power parity|mld=mean log deviation|watts=Watts index|\
    reporting-pop=population|reporting-gdp=GDP per capita|reporting-pce=consumption per capita";
const POPULATION: &str = "poptotal=population|popmale=men|popfemale=women|popdensity=population density|tpopulation1july=population";

pub fn words_for(code: &str, publisher: Publisher) -> String {
    let glossary = match publisher {
        Publisher::Pwt => PENN,
        Publisher::Pip => SURVEYS,
        Publisher::Wpp => POPULATION,
        _ => return code.into(),
    };
    let slug = text::slug(code);
    let mut entries = glossary.split('|').filter_map(|entry| entry.split_once('='));
    entries
        .find(|(known, _)| *known == slug)
        .map_or(code.replace('_', " "), |(_, words)| words.into())
}
