"""How the publishers' data become the rows that all vintages have."""

import csv
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import CubicSpline
from sources import Sources, Yearly, dated_figure

HERE = Path(__file__).parent
DECADES = list(range(1950, 2101, 10))
LAST_PWT_YEAR = 2023
PRICE_YEAR = 2021
WORKING_AGES = slice(3, 13)  # 15 to 64, in five-year groups
FIRST_COHORT_YEAR = 1990
COHORTS = {
    "15-19": slice(3, 4),
    "20-24": slice(4, 5),
    "25-29": slice(5, 6),
    "30-49": slice(6, 10),
    "50-59": slice(10, 12),
    "60-64": slice(12, 13),
    "65-plus": slice(13, 21),
}
INCOME_LIMITS = {"low": 1135, "lower-middle": 4495, "upper-middle": 13935}

# Regions of the countries that the Penn World Table lacks.
REGIONS = {
    "South Asia": "AFG",
    "Europe & Central Asia": "AND SMR XKX",
    "Sub-Saharan Africa": "ERI",
    "Middle East & North Africa": "LBY",
    "Latin America & Caribbean": "PRI",
    "East Asia & Pacific": "FSM KIR MHL NRU PLW PNG SLB TLS TON TUV VUT WSM",
}
SOCIAL_FIELDS = {
    "literacy": ["Literacy", "total population"],
    "infant_mortality": ["Infant mortality rate", "total"],
    "urbanization": ["Urbanization", "urban population"],
    "education_share": [
        "Education expenditure",
        "Education expenditure (% national budget)",
    ],
    "health_share": [
        "Health expenditure",
        "Health expenditure (as % of national budget)",
    ],
}
NAMES = {
    "CIV": "Côte d'Ivoire",
    "COD": "DR Congo",
    "COG": "Republic of Congo",
    "CZE": "Czechia",
    "SOM": "Somalia",
    "SYR": "Syria",
    "TUR": "Türkiye",
}
OTHER_NAMES = {
    "ARE": ["UAE"],
    "CIV": ["Ivory Coast"],
    "COD": ["DRC", "Congo, Dem. Rep."],
    "COG": ["Congo, Rep."],
    "CPV": ["Cape Verde"],
    "FSM": ["Micronesia, Fed. Sts.", "Federated States of Micronesia"],
    "GBR": ["UK", "Britain"],
    "KNA": ["Saint Kitts and Nevis"],
    "KOR": ["Korea", "Korea, Rep."],
    "MMR": ["Burma"],
    "SWZ": ["Swaziland"],
    "TLS": ["East Timor"],
    "XKX": ["UVK", "Kosovo (under UNSC res. 1244)"],
}


def ratio(top: Yearly, bottom: Yearly, scale: float = 1.0) -> Yearly:
    return {y: scale * top[y] / bottom[y] for y in top if bottom.get(y)}


def growth(level: Yearly) -> Yearly:
    return {y: 100 * (level[y] / level[y - 1] - 1) for y in level if y - 1 in level}


def smooth(knots: Yearly) -> Yearly:
    """Every year between the knots, on a natural cubic spline through their logarithms."""
    years = sorted(knots)
    curve = CubicSpline(years, np.log([knots[y] for y in years]), bc_type="natural")
    return {y: float(np.exp(curve(y))) for y in range(years[0], years[-1] + 1)}


def by_decade(values: NDArray[np.float64]) -> Yearly:
    return dict(zip(DECADES, map(float, values), strict=True))


def region(data: Sources, iso3: str) -> str:
    listed = (name for name, members in REGIONS.items() if iso3 in members.split())
    return data.pwt.text(iso3, "region") or next(listed, "")


def people(data: Sources, iso3: str) -> NDArray[np.float64]:
    """The country's projection or, where it has none, its whole region's."""
    if iso3 in data.people:
        return data.people[iso3]
    home = region(data, iso3)
    members = [p for code, p in data.people.items() if region(data, code) == home]
    return np.asarray(np.sum(members, axis=0))


def population(data: Sources, iso3: str) -> Yearly:
    """Millions: PWT's yearly figures, with the UN's joined to either end."""
    projected = by_decade(people(data, iso3).sum(axis=(1, 2)) / 1e6)
    past = data.pwt.numbers(iso3, "pop")
    if not past:
        return smooth(projected)
    # 1 wherever the two cover the same territory.
    coverage = past[2020] / projected[2020]
    future = {y: v * coverage for y, v in projected.items() if y > LAST_PWT_YEAR}
    yearly, first = smooth(projected), min(past)
    earlier = {
        y: v * past[first] / yearly[first] for y, v in yearly.items() if y < first
    }
    return earlier | past | smooth({LAST_PWT_YEAR: past[LAST_PWT_YEAR]} | future)


def real_gdp(data: Sources, iso3: str) -> tuple[str, Yearly]:
    """Billions of 2021 dollars at purchasing power parity."""
    if gdp := data.pwt.numbers(iso3, "rgdpna", 1e-3):
        return "pwt", gdp
    volume, value = data.weo.numbers(iso3, "NGDP_R"), data.weo.numbers(iso3, "PPPGDP")
    year = min(PRICE_YEAR, max(value))
    deflator = data.weo.numbers("USA", "NGDP_D")
    level = value[year] * deflator[PRICE_YEAR] / deflator[year]
    return "weo", {y: level * v / volume[year] for y, v in volume.items()}


def dollar_gdp(data: Sources, iso3: str) -> tuple[str, Yearly]:
    """Billions of current dollars at market exchange rates: WEO's, else PWT's."""
    real, price = data.pwt.numbers(iso3, "cgdpo"), data.pwt.numbers(iso3, "pl_gdpo")
    pwt = {y: real[y] * price[y] / 1e3 for y in real}
    weo = data.weo.numbers(iso3, "NGDPD")
    return "weo" if LAST_PWT_YEAR in weo or not pwt else "pwt", pwt | weo


def income_group(data: Sources, iso3: str) -> tuple[str, str]:
    if listed := data.pwt.text(iso3, "income_group"):
        return listed.lower().removesuffix(" income").replace(" ", "-"), "listed"
    income = ratio(dollar_gdp(data, iso3)[1], population(data, iso3), 1e3)
    latest = income[max(income)]
    groups = (name for name, limit in INCOME_LIMITS.items() if latest <= limit)
    return next(groups, "high"), "estimated"


def indicators(data: Sources, iso3: str) -> Iterator[tuple[str, str, Yearly]]:
    """(indicator, source, values), in the units that users see."""
    pwt, weo = data.pwt.numbers, data.weo.numbers
    persons = population(data, iso3)
    source, gdp = real_gdp(data, iso3)
    yield "gdp_per_capita", source, ratio(gdp, persons, 1e3)
    source, dollars = dollar_gdp(data, iso3)
    yield "dollar_gdp_per_capita", source, ratio(dollars, persons, 1e3)

    ages = people(data, iso3)
    source = "wpp" if iso3 in data.people else "wpp-region"
    working = ages[:, :, WORKING_AGES].sum(axis=2)
    share = 100 * working.sum(axis=1) / ages.sum(axis=(1, 2))
    female = 100 * working[:, 0] / working.sum(axis=1)
    yield "population", source, persons
    yield "working_age_share", source, smooth(by_decade(share))
    yield "female_share", source, smooth(by_decade(female))

    yield "capital_output", "pwt", ratio(pwt(iso3, "rnna"), pwt(iso3, "rgdpna"))
    yield "labor_share", "pwt", pwt(iso3, "labsh", 100)
    yield "depreciation", "pwt", pwt(iso3, "delta", 100)
    yield "tfp_growth", "pwt", growth(pwt(iso3, "rtfpna"))
    yield "human_capital_growth", "pwt", growth(pwt(iso3, "hc"))

    yield "investment", "weo", weo(iso3, "NID_NGDP")
    yield "saving", "weo", weo(iso3, "NGSD_NGDP")
    yield "current_account", "weo", weo(iso3, "BCA_NGDPD")

    entry = data.factbook_entry(iso3)
    gini = "Gini Index coefficient - distribution of family income"
    yield "gini", "factbook", dated_figure(entry, "Economy", gini)
    poor = dated_figure(entry, "Economy", "Population below poverty line")
    yield "poverty", "factbook", poor
    debt = dated_figure(entry, "Economy", "Debt - external")
    yield "debt", "factbook", ratio(debt, dollars, 100)

    yield "inflation", "weo", weo(iso3, "PCPIPCH")
    yield "government_spending", "weo", weo(iso3, "GGX_NGDP")
    for indicator, keys in SOCIAL_FIELDS.items():
        yield indicator, "factbook", dated_figure(entry, "People and Society", *keys)
    uses = entry["Economy"].get("GDP - composition, by end use", {})
    exports = dated_figure(uses, "exports of goods and services")
    imports = dated_figure(uses, "imports of goods and services")
    trade = {y: exports[y] + abs(imports[y]) for y in exports if y in imports}
    yield "openness", "factbook", trade
    yield "export_share", "factbook", exports
    yield "employment", "pwt", pwt(iso3, "emp")
    yield "consumption_share", "pwt", pwt(iso3, "csh_c", 100)

    yield "capital_value", "pwt", since_cohorts(capital_value(data, iso3))
    public = valued(data, iso3, "csh_g", "pl_g")
    private = valued(data, iso3, "csh_c", "pl_c")
    everyone = {y: public[y] + private[y] for y in public}
    yield "government_share", "pwt", since_cohorts(ratio(public, everyone, 100))


def valued(data: Sources, iso3: str, quantity: str, price: str) -> Yearly:
    """One of PWT's quantities at the country's own prices."""
    amounts, prices = data.pwt.numbers(iso3, quantity), data.pwt.numbers(iso3, price)
    return {y: v * prices[y] for y, v in amounts.items() if y in prices}


def capital_value(data: Sources, iso3: str) -> Yearly:
    """Capital over GDP, both at national prices."""
    gdp = valued(data, iso3, "cgdpo", "pl_gdpo")
    return ratio(valued(data, iso3, "cn", "pl_n"), gdp)


def since_cohorts(values: Yearly) -> Yearly:
    return {y: v for y, v in values.items() if y >= FIRST_COHORT_YEAR}


def world_rows(data: Sources) -> Iterator[list[str]]:
    """The OECD table, summed over purchasers ("sold") and over origins ("bought").

    Purchasers are the sectors, then consumption, capital formation and purchases abroad.
    """
    table = data.input_output["data"]
    countries = [str(code) for code in data.input_output["country_codes"]]
    sectors = [str(code) for code in data.input_output["sector_codes"]]
    size, industries = len(sectors), len(sectors) * len(countries)

    def purchasers(place: int) -> list[int]:
        final = range(industries + 3 * place, industries + 3 * place + 3)
        return [*range(size * place, size * place + size), *final]

    def row(kind: str, place: int, name: str, values: Any) -> list[str]:
        return [kind, countries[place], name, " ".join(f"{v:.10g}" for v in values)]

    for place in range(len(countries)):
        own = table[:, purchasers(place)]
        for good, sector in enumerate(sectors):
            sales = table[size * place + good]
            buyers = range(len(countries))
            yield row(
                "sold", place, sector, [sales[purchasers(b)].sum() for b in buyers]
            )
            yield row("bought", place, sector, own[good:industries:size].sum(axis=0))
        yield row("taxes", place, "", own[industries])
        yield row("value_added", place, "", own[industries + 1 :, :size].sum(axis=0))


def cohort_rows(data: Sources, iso3: str) -> Iterator[list[str]]:
    """Each sex and cohort's percentage of the population, every tenth year."""
    ages = people(data, iso3)[DECADES.index(FIRST_COHORT_YEAR) :]
    for sex, name in enumerate(["female", "male"]):
        for cohort, groups in COHORTS.items():
            share = 100 * ages[:, sex, groups].sum(axis=1) / ages.sum(axis=(1, 2))
            yield [iso3, name, cohort, " ".join(f"{value:.5g}" for value in share)]


def left_out(data: Sources, codes: Sequence[str]) -> Iterator[list[str]]:
    for iso3 in sorted({*data.pwt.rows, *data.weo.rows, *data.people} - {*codes}):
        if iso3 in data.people:
            yield [iso3, data.locations[iso3]["location"].replace("_", " "), "GDP"]
        else:
            name = data.weo.text(iso3, "country") or data.pwt.text(iso3, "country")
            yield [iso3, name, "population projection"]


def country_row(data: Sources, iso3: str) -> list[str]:
    place = data.locations.get(iso3, {})
    plain = place.get("location", "").replace("_", " ")
    name = NAMES.get(iso3, plain or data.weo.text(iso3, "country"))
    others = {plain, data.pwt.text(iso3, "country"), data.weo.text(iso3, "country")}
    others |= {place.get("official_name", ""), place.get("iso_code", "")}
    others |= {*place.get("aliases", "").split("|"), *OTHER_NAMES.get(iso3, [])}
    aliases = "|".join(sorted(others - {"", name}))
    return [iso3, name, region(data, iso3), aliases]


def packed(indicator: str, values: Yearly) -> list[str]:
    """The first year, and the values from then on with _ for a gap."""
    digits = 8 if indicator == "population" else 6
    years = range(min(values), max(values) + 1)
    cells = (f"{values[y]:.{digits}g}" if y in values else "_" for y in years)
    return [str(years[0]), " ".join(cells)]


def indicator_row(indicator: str, iso3: str, source: str, values: Yearly) -> list[str]:
    return [indicator, iso3, source, *packed(indicator, values)]


def write(name: str, header: str, rows: Sequence[Sequence[str]]) -> None:
    with (HERE / name).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(","), *rows])
