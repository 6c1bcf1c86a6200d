"""South Africa's actual GDP and trade, to show beside the Ramsey model."""

from sources import Sources
from tables import write


def build(data: Sources) -> None:
    gdp, exports, imports = (
        data.pwt.numbers("ZAF", column) for column in ("rgdpna", "csh_x", "csh_m")
    )
    # PWT's import share is negative.
    rows = [
        [str(year), f"{level:.6g}", f"{level * (exports[year] - imports[year]):.6g}"]
        for year, level in sorted(gdp.items())
    ]
    write("south-africa.csv", "year,gdp,trade", rows)
