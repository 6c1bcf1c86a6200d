"""Every name of each country, for the lookup: country-names.txt."""

import csv
import hashlib
import subprocess
import tempfile
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from sources import Sources

HERE = Path(__file__).parent
CLDR = "unicode-cldr-core=41-0.1"
CLDR_SHA256 = "35d30d5d3bee4d8244e95236259c4c2a0db06e21bad696515751fcfeee4d0260"
LANGUAGES = ["en", "fr", "es", "pt", "pt_PT"]

# The World Bank's, the IMF's, the UN's and Eurostat's, where no rule leads to them.
SPELLINGS = {
    "ABW": "Aruba, Kingdom of the Netherlands",
    "COD": "RD Congo|RDC|Congo, RD",
    "COM": "Comoros, Union of the",
    "GRC": "EL",
    "HKG": "Hong Kong SAR, China|Hong Kong, China|"
    "Hong Kong Special Administrative Region, People's Republic of China",
    "LAO": "Lao PDR|Lao People's Democratic Republic",
    "MAC": "China, Macao SAR|Macao SAR|Macao SAR, China|Macau, China|Macao, China|"
    "Macao Special Administrative Region, People's Republic of China",
    "MKD": "Macedonia, FYR|FYR Macedonia|TFYR Macedonia",
    "NRU": "Naoero",
    "PRI": "Puerto Rico (US)",
    "PRK": "Democratic People's Republic of Korea|Korea, Dem. Rep.",
    "PSE": "Occupied Palestinian Territory|State of Palestine",
    "SXM": "Sint Maarten",
    "TWN": "China, Taiwan Province of China|Taiwan Province of China|Taiwan, China|"
    "Republic of China|Chinese Taipei",
    "XKX": "KOS|Kosovo (under UNSC res. 1244)",
}


def translated() -> Iterator[tuple[str, str]]:
    """Two-letter codes and names from Debian's package of the Unicode CLDR."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["apt-get", "download", "-qq", CLDR], cwd=folder, check=True)
        package = next(Path(folder).glob("*.deb"))
        if hashlib.sha256(package.read_bytes()).hexdigest() != CLDR_SHA256:
            raise ValueError(f"{package.name} is not the pinned package")
        subprocess.run(["dpkg-deb", "-x", package, folder], check=True)
        for language in LANGUAGES:
            path = Path(folder, f"usr/share/unicode/cldr/common/main/{language}.xml")
            for territory in ElementTree.parse(path).iterfind(".//territories/*"):
                yield territory.attrib["type"], territory.text or ""


def letters(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name).lower()
    return "".join(c for c in plain if c.isascii() and c.isalnum())


def rows(name: str) -> list[dict[str, str]]:
    with (HERE / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def build(data: Sources) -> None:
    names: dict[str, set[str]] = {}
    for row in rows("countries.csv") + rows("2026/left-out.csv"):
        iso3 = row["iso3"]
        others = f"{row.get('aliases', '')}|{SPELLINGS.get(iso3, '')}".split("|")
        names[iso3] = {row["name"], data.two_letter_code(iso3), *others}
    owners = defaultdict(set)
    for iso3, known in names.items():
        for name in known:
            owners[letters(name)].add(iso3)
    codes = {data.two_letter_code(iso3): iso3 for iso3 in names}
    for code, name in translated():
        # A name that another country already has is left out.
        if code in codes and owners[letters(name)] <= {codes[code]}:
            owners[letters(name)].add(codes[code])
            names[codes[code]].add(name)
    lines = ("|".join([iso3, *sorted(names[iso3] - {""})]) for iso3 in sorted(names))
    (HERE / "country-names.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
