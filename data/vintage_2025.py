"""The tables of vintages 2025.1 and 2025.2."""

from sources import Sources
from tables import (
    cohort_rows,
    income_group,
    indicator_row,
    indicators,
    left_out,
    world_rows,
    write,
)


def countries(data: Sources) -> list[str]:
    with_gdp = set(data.pwt.rows) | set(data.weo.rows)
    return sorted(with_gdp & set(data.people) | {"SOM"})


def indicator_rows(data: Sources) -> list[list[str]]:
    return sorted(
        indicator_row(indicator, iso3, source, values)
        for iso3 in countries(data)
        for indicator, source, values in indicators(data, iso3)
        if values
    )


def build(data: Sources) -> None:
    codes = countries(data)
    groups = [[iso3, *income_group(data, iso3)] for iso3 in codes]
    write("2025/income-groups.csv", "iso3,income_group,income_group_source", groups)
    rows = indicator_rows(data)
    write("2025/indicators.csv", "indicator,iso3,source,first_year,values", rows)
    cohorts = [row for iso3 in codes for row in cohort_rows(data, iso3)]
    write("2025/cohorts.csv", "iso3,sex,cohort,shares", cohorts)
    write("2025/left-out.csv", "iso3,name,lacks", list(left_out(data, codes)))
    write("2025/world-2019.csv", "kind,country,sector,values", list(world_rows(data)))
