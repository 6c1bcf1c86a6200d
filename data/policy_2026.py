"""What the growth model's policy blocks take from the data, from vintage 2026.1 on."""

import re
from collections.abc import Iterator
from typing import Any

import tables
from sources import Sources, Yearly, dated_figure
from tables import DECADES, FIRST_COHORT_YEAR, LAST_PWT_YEAR, since_cohorts

WORKERS = slice(4, 13)  # 20 to 64, in five-year groups
FISCAL_SERIES = {
    "public_debt": "GGXWDG_NGDP",
    "primary_balance": "GGXONLB_NGDP",
    "fiscal_balance": "GGXCNL_NGDP",
}


def text_under(entry: Any, *keys: str) -> str:
    """A Factbook field's text, or that of its first part."""
    for key in keys:
        entry = entry.get(key, {})
    parts = [entry, *(part for part in entry.values() if isinstance(part, dict))]
    return next((str(part["text"]) for part in parts if "text" in part), "")


def latitude(entry: Any) -> Yearly:
    """Degrees from the equator: the capital's or the country's centre's, whichever is less."""
    places = [
        text_under(entry, "Government", "Capital", "geographic coordinates"),
        text_under(entry, "Geography", "Geographic coordinates"),
    ]
    found = [re.search(r"(\d+) (\d+) [NS]", place) for place in places]
    degrees = [int(match[1]) + int(match[2]) / 60 for match in found if match]
    return {LAST_PWT_YEAR: min(degrees)} if degrees else {}


def elevation(entry: Any) -> Yearly:
    """The mean, in metres."""
    text = text_under(entry, "Geography", "Elevation", "mean elevation")
    found = re.match(r"([\d,]+) m", text)
    return {LAST_PWT_YEAR: float(found[1].replace(",", ""))} if found else {}


def indicators(data: Sources, iso3: str) -> Iterator[tuple[str, str, Yearly]]:
    for name, code in FISCAL_SERIES.items():
        yield name, "weo", since_cohorts(data.weo.numbers(iso3, code))
    entry = data.factbook_entry(iso3)
    school_life = "School life expectancy (primary to tertiary education)"
    years = dated_figure(entry, "People and Society", school_life, "total")
    yield "school_life_expectancy", "factbook", years
    yield "latitude", "factbook", latitude(entry)
    yield "elevation", "factbook", elevation(entry)


def ages_row(data: Sources, iso3: str) -> list[str]:
    """For every tenth year, each five-year group's percentage of those aged 20 to 64."""
    people = tables.people(data, iso3)[DECADES.index(FIRST_COHORT_YEAR) :]
    workers = people.sum(axis=1)[:, WORKERS]
    shares = 100 * workers / workers.sum(axis=1, keepdims=True)
    return [iso3, " ".join(f"{share:.3g}" for share in shares.flatten())]
