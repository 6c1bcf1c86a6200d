"""Rebuild the built-in tables. README.md beside this file gives the method."""

import names
import south_africa
import vintage_2025
import vintage_2026
from sources import load
from tables import country_row, write


def main() -> None:
    data = load()
    vintage_2025.build(data)
    vintage_2026.build(data)
    rows = [country_row(data, iso3) for iso3 in vintage_2026.countries(data)]
    write("countries.csv", "iso3,name,region,aliases", rows)
    names.build(data)
    south_africa.build(data)


if __name__ == "__main__":
    main()
