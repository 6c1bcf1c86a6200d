"""Estimate what the convergence model's appendix leaves out, from the built-in tables.

Writes convergence-fit.toml. None of these values is the Centennial Group's own.
"""

import csv
from collections import defaultdict
from pathlib import Path

import numpy as np
from sources import Yearly, load

HERE = Path(__file__).parent
YEARS = range(1991, 2024)
SMALLEST_POPULATION = 1.0  # million
# Beyond these, a figure reflects oil, a tax haven or an official exchange rate.
RICHEST = 1.25
DEAREST = 2.0

Table = dict[str, dict[str, Yearly]]


def read_indicators() -> Table:
    table: Table = defaultdict(lambda: defaultdict(dict))
    with (HERE / "2025/indicators.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            cells = enumerate(row["values"].split(), int(row["first_year"]))
            values = {year: float(cell) for year, cell in cells if cell != "_"}
            table[row["indicator"]][row["iso3"]] = values
    return table


def sample(table: Table) -> list[str]:
    people = table["population"]
    return [code for code in people if people[code][YEARS[-1]] >= SMALLEST_POPULATION]


def price_level(table: Table) -> dict[str, float]:
    """A cubic for the price level in income, both relative to the US, and how fast gaps close."""
    real, dollars = table["gdp_per_capita"], table["dollar_gdp_per_capita"]
    points = {}
    for code in sample(table):
        for year in set(YEARS) & set(real[code]) & set(dollars[code]):
            income = real[code][year] / real["USA"][year]
            price = dollars[code][year] / dollars["USA"][year] / income
            if code != "USA" and income <= RICHEST and price <= DEAREST:
                points[code, year] = (income, price)
    incomes, prices = np.array([points[key] for key in sorted(points)]).T
    cubic = np.polynomial.Polynomial.fit(incomes, prices, 3).convert()

    pairs = [key for key in sorted(points) if (key[0], key[1] - 1) in points]
    before = np.array([points[code, year - 1][1] for code, year in pairs])
    income_now, price_now = np.array([points[key] for key in pairs]).T
    gap, change = cubic(income_now) - before, price_now - before
    fit = {f"price_level_{power}": float(c) for power, c in enumerate(cubic.coef)}
    return fit | {"price_level_speed": float(100 * (gap @ change) / (gap @ gap))}


def consumption(table: Table, cap: float) -> dict[str, float]:
    """Equation (9), by least squares."""
    rows = []
    for code in sample(table):
        share, income = table["consumption_share"][code], table["gdp_per_capita"][code]
        for year in YEARS:
            if min(share.get(year, 0), share.get(year - 1, 0)) > 0:
                capped = min(income[year], cap)
                rows.append([share[year] / 100, np.e, share[year - 1] / 100, capped])
    logs = np.log(rows)
    alphas = np.linalg.lstsq(logs[:, 1:], logs[:, 0])[0]
    names = ["consumption_constant", "consumption_persistence", "consumption_income"]
    return dict(zip(names, map(float, alphas), strict=True))


def thresholds() -> dict[str, float]:
    """The study's dollar amounts, restated in 2021 prices by US inflation."""
    weo = load().weo
    prices, deflator = weo.numbers("USA", "PCPI"), weo.numbers("USA", "NGDP_D")
    since_2005 = prices[2021] / prices[2005]
    return {
        "poverty_line": round(1.25 * since_2005, 2),
        "middle_class_line": round(10 * since_2005, 1),
        "high_income_line": round(100 * since_2005),
        "consumption_income_cap": round(50_000 * deflator[2021] / deflator[2010], -2),
    }


def main() -> None:
    table, lines = read_indicators(), thresholds()
    fit = price_level(table) | consumption(table, lines["consumption_income_cap"])
    values = [f"{key} = {round(float(v), 5)}\n" for key, v in (fit | lines).items()]
    heading = (
        "# Written by fit_convergence.py. These are not Centennial's own values.\n"
    )
    (HERE / "2025/convergence-fit.toml").write_text(heading + "".join(values))


if __name__ == "__main__":
    main()
