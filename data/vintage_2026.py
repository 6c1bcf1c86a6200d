"""The tables of vintage 2026.1: only the rows that differ from 2025's."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import policy_2026
import tables
import vintage_2025
from numpy.typing import NDArray
from sources import FIRST_UN_YEAR, Sources, Yearly, dated_figure
from tables import DECADES, LAST_PWT_YEAR, PRICE_YEAR, ratio, write

LAST_OUTTURN_YEAR = 2024
DAYS = 365
# The UN prints whole thousands, which for a small island is much of an age group.
SMALL_POPULATION = 1e6
YEARS_EITHER_SIDE = 5
# Under 25,000 people, that rounding hides the ages altogether. Their neighbours' stand in.
TINY_ISLANDS = ["NRU", "PLW", "TUV"]
THEIR_NEIGHBOURS = ["KIR", "TON", "WSM"]
# PWT's level of GDP is replaced where the IMF's is more than so many times higher or lower.
LARGEST_DISAGREEMENT = 3.0

Series = tuple[str, str, Yearly]


def countries(data: Sources) -> list[str]:
    return sorted({*vintage_2025.countries(data), *data.weo.rows})


def people_of_2022(data: Sources, iso3: str) -> NDArray[np.float64]:
    """WPP 2022 by decade and age, split between the sexes as in the country's region."""
    yearly = data.people_2022[iso3]
    is_small = yearly[LAST_PWT_YEAR - FIRST_UN_YEAR].sum() < SMALL_POPULATION
    reach = YEARS_EITHER_SIDE if is_small else 0

    def around(year: int) -> NDArray[np.float64]:
        index = year - FIRST_UN_YEAR
        both_ways = min(reach, index, len(yearly) - 1 - index)
        return np.asarray(
            yearly[index - both_ways : index + both_ways + 1].mean(axis=0)
        )

    ages = np.array([around(year) for year in DECADES])
    region = tables.people(data, iso3) + 1
    return np.asarray(ages[:, None, :] * region / region.sum(axis=1, keepdims=True))


def added_people(data: Sources, iso3: str) -> NDArray[np.float64]:
    """For a country that WPP 2024 lacks here. Its level is PWT's, or else the IMF's."""
    if iso3 in TINY_ISLANDS:
        people = np.sum([data.people[code] for code in THEIR_NEIGHBOURS], axis=0)
    else:
        people = people_of_2022(data, iso3)
    if iso3 not in data.pwt.rows:
        counted = data.weo.numbers(iso3, "LP", 1e6)
        year = min(max(counted), LAST_PWT_YEAR)
        totals = tables.smooth(tables.by_decade(people.sum(axis=(1, 2))))
        people *= counted[year] / totals[year]
    return np.asarray(people)


def income_group(data: Sources, iso3: str) -> tuple[str, str]:
    """The World Bank's or, where it has none, the one that the latest dollar GDP gives."""
    listed = data.places[iso3]["income_level"].lower()
    if listed.endswith(" income"):
        return listed.removesuffix(" income").replace(" ", "-"), "listed"
    previous, _ = tables.income_group(data, iso3)
    dollars = tables.dollar_gdp(data, iso3)[1]
    income = ratio(dollars, tables.population(data, iso3), 1e3)
    limits = tables.INCOME_LIMITS
    by_income = next((g for g in limits if income[max(income)] <= limits[g]), "high")
    # A country is not promoted on a stand-in, since official exchange rates flatter it.
    return min(previous, by_income, key=[*limits, "high"].index), "estimated"


def later_growth(data: Sources, iso3: str, after: int) -> tuple[str, Yearly]:
    """Real GDP growth in the years that follow one, for as long as it is known."""
    entry = data.factbook_entry(iso3)
    known = {
        "weo": data.weo.numbers(iso3, "NGDP_RPCH"),
        "factbook": dated_figure(entry, "Economy", "Real GDP growth rate"),
    }

    def unbroken(source: str) -> Yearly:
        rates, year = {}, after + 1
        while year in known[source] and year <= LAST_OUTTURN_YEAR:
            rates[year] = known[source][year]
            year += 1
        return rates

    source = max(known, key=lambda source: len(unbroken(source)))
    return source, unbroken(source)


def imf_over_pwt(data: Sources, iso3: str) -> float:
    """How many times higher the IMF puts GDP, in the last year to 2021 that both have."""
    pwt, weo = data.pwt.numbers(iso3, "rgdpna", 1e-3), data.weo.numbers(iso3, "PPPGDP")
    year = max((y for y in pwt if y in weo and y <= PRICE_YEAR), default=None)
    if year is None:
        return 1.0
    deflator = data.weo.numbers("USA", "NGDP_D")
    return weo[year] * deflator[PRICE_YEAR] / deflator[year] / pwt[year]


def income(data: Sources, iso3: str) -> tuple[str, Yearly]:
    """GDP per capita, at a credible level and as far toward 2023 as growth is known."""
    source, gdp = tables.real_gdp(data, iso3)
    persons = tables.population(data, iso3)
    factor = imf_over_pwt(data, iso3)
    if max(factor, 1 / factor) > LARGEST_DISAGREEMENT:
        raw = ratio(gdp, persons, 1e3)
        source = f"pwt-at-imf-level {raw[max(raw)]:.0f}"
        gdp = {year: value * factor for year, value in gdp.items()}
    for year, rate in later_growth(data, iso3, max(gdp))[1].items():
        if year <= LAST_PWT_YEAR:
            source, gdp[year] = "weo-then-factbook", gdp[year - 1] * (1 + rate / 100)
    return source, ratio(gdp, persons, 1e3)


def new_indicators(data: Sources, iso3: str) -> Iterator[Series]:
    source, per_capita = income(data, iso3)
    yield "gdp_per_capita", source, per_capita
    yield "growth_outturn", *later_growth(data, iso3, max(per_capita))
    yield "capital_value", "pwt", tables.capital_value(data, iso3)
    entry = data.factbook_entry(iso3)
    fixed = ["Economy", "GDP - composition, by end use", "investment in fixed capital"]
    yield "fixed_investment", "factbook", dated_figure(entry, *fixed)
    towns = ["People and Society", "Urbanization", "rate of urbanization"]
    yield "urban_growth", "factbook", dated_figure(entry, *towns)
    medians = data.medians.get(data.two_letter_code(iso3), {})
    yield "survey_median", "pip", {year: v / DAYS for year, v in medians.items()}


def indicator_rows(data: Sources, iso3: str, of_2022: bool) -> list[list[str]]:
    rows = {}
    for name, source, values in [
        *tables.indicators(data, iso3),
        *new_indicators(data, iso3),
        *policy_2026.indicators(data, iso3),
    ]:
        if of_2022 and source == "wpp":
            stands_in = name == "female_share" or iso3 in TINY_ISLANDS
            source = "wpp-region" if stands_in else "wpp-2022"
        if values:
            rows[name] = tables.indicator_row(name, iso3, source, values)
    return list(rows.values())


def build(first: Sources) -> None:
    codes = countries(first)
    of_2022 = [iso3 for iso3 in codes if iso3 not in first.people]
    added = {iso3: added_people(first, iso3) for iso3 in of_2022}
    data = replace(first, people=first.people | added)

    groups = [[iso3, *income_group(data, iso3)] for iso3 in codes]
    write("2026/income-groups.csv", "iso3,income_group,income_group_source", groups)
    old = {tuple(row) for row in vintage_2025.indicator_rows(first)}
    rows = [row for iso3 in codes for row in indicator_rows(data, iso3, iso3 in added)]
    rows = sorted(row for row in rows if tuple(row) not in old)
    write("2026/indicators.csv", "indicator,iso3,source,first_year,values", rows)
    cohorts = [row for iso3 in of_2022 for row in tables.cohort_rows(data, iso3)]
    write("2026/cohorts.csv", "iso3,sex,cohort,shares", cohorts)
    ages = [policy_2026.ages_row(data, iso3) for iso3 in codes]
    write("2026/ages.csv", "iso3,shares", ages)
    write("2026/left-out.csv", "iso3,name,lacks", list(tables.left_out(first, codes)))
