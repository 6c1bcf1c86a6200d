"""The fan of the Long Term Growth Model in vectorised NumPy, to time beside `cargo bench fan`.

Usage: python benches/fan.py PATH_OF_GROWTHPATH

It takes the same inputs from the program and makes the same 10,000 runs to 2050, on draws of its
own. It prints its quantiles beside the program's, which differ only by the luck of the draw.
"""

import csv
import re
import statistics
import subprocess
import sys
import time
import tomllib

import numpy as np
from numpy.typing import NDArray

SCENARIO = "kenya-investment-push"
YEARS = np.arange(2023, 2051)
LAST_KNOWN_YEAR = 2024
DRAWS = 10_000
CHANCES = [0.1, 0.25, 0.5, 0.75, 0.9]

Array = NDArray[np.float64]


def rows(*arguments: str) -> list[dict[str, str]]:
    command = [sys.argv[1], *arguments, SCENARIO, "--format", "csv"]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return list(csv.DictReader(output.splitlines()))


def default_deviations() -> list[float]:
    """Of the lasting error and the yearly shocks, from the program's note on its fan."""
    command = [sys.argv[1], "fan", SCENARIO]
    notes = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    return [float(number) for number in re.findall(r"([\d.]+) for (?:all|each)", notes)]


def yearly(written: str) -> Array:
    value = tomllib.loads(f"value = {written}")["value"]
    knots = value if isinstance(value, dict) else {"0": value}
    return np.asarray(
        np.interp(YEARS, [int(year) for year in knots], list(knots.values()))
    )


def fan(given: dict[str, Array], lasting: float, shocks: float) -> Array:
    rate = {key: path / 100 for key, path in given.items()}
    labor_share, kept = rate["labor_share"][0], 1 - rate["depreciation"][0]
    workers = (1 + rate["working_age_growth"]) * (1 + rate["participation_growth"])
    skills = (1 + rate["human_capital_growth"]) ** labor_share
    random = np.random.default_rng(1)
    shift = random.normal(0, shocks / 100, (len(YEARS), DRAWS))
    shift[YEARS <= LAST_KNOWN_YEAR] = 0
    shift += random.normal(0, lasting / 100, DRAWS)
    income = np.empty((len(YEARS), DRAWS))
    income[0] = given["gdp_per_capita"][0]
    capital_output = np.full(DRAWS, given["capital_output"][0])
    for t in range(1, len(YEARS)):
        labor = (1 + rate["population_growth"][t]) * workers[t]
        deepening = (kept + rate["investment"][t - 1] / capital_output) / labor
        growth = (
            (1 + rate["tfp_growth"][t] + shift[t])
            * skills[t]
            * deepening ** (1 - labor_share)
        )
        income[t] = income[t - 1] * workers[t] * growth
        capital_output *= deepening / growth
    return np.asarray(np.quantile(income, CHANCES, axis=1))


def main() -> None:
    numeric = [row for row in rows("params") if row["unit"] and row["value"]]
    given = {row["key"]: yearly(row["value"]) for row in numeric}
    lasting, shocks = default_deviations()
    times = []
    for _ in range(200):
        start = time.perf_counter()
        quantiles = fan(given, lasting, shocks)
        times.append(time.perf_counter() - start)
    ours = rows("fan")[-1]
    print(f"NumPy: median {1000 * statistics.median(times):.1f} ms")
    print("NumPy in 2050:     ", [round(value) for value in quantiles[:, -1]])
    print(
        "growthpath in 2050:",
        [round(float(value)) for value in list(ours.values())[2:]],
    )


if __name__ == "__main__":
    main()
