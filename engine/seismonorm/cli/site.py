"""`seismonorm site`: looks a place up in the norms' lists of settlements."""

from pathlib import Path

import click

from seismonorm.cli import options
from seismonorm.errors import InputError
from seismonorm.inference.places import place_lists
from seismonorm.knowledge.library import Library
from seismonorm.reports.json_report import dumps
from seismonorm.reports.norms.settlements import Listing, place_entries, place_lines


@click.command("site")
@click.argument("name", nargs=-1, required=True)
@click.option("--region", help="The region, where the name recurs.")
@options.norms
@click.option("--format", type=click.Choice(["text", "json"]), default="text")
@options.lang
@options.rules
def command(
    name: tuple[str, ...], region: str | None, norms: tuple[str, ...], format: str, lang: str, rules: tuple[Path, ...]
) -> None:
    """Show the seismicity of a town or village under each norm that lists it."""
    library, place = Library(rules), " ".join(name)
    chosen = [library.program(norm).norm for norm in norms or filter(library.has_lists, library.folders)]
    listings = [Listing(n, t, t.register.search(place, region)) for n in chosen for t in place_lists(n)]
    if not listings:
        raise InputError("none of these norms has a list of settlements")
    if not any(listing.entries for listing in listings):
        registers = [listing.table.register for listing in reversed(listings)]
        if elsewhere := dict.fromkeys(e.qualifier for register in registers for e in register.search(place, None)):
            raise InputError(f"{place!r} is not listed under {region!r}, only under: {'; '.join(elsewhere)}")
        hint = next(filter(None, (register.near(place) for register in registers)), ".")
        raise InputError(f"no list has {place!r}{hint} That does not make it safe: read its figure from the maps")
    if format == "json":
        options.emit(dumps({"places": [entry for listing in listings for entry in place_entries(listing)]}))
    else:
        options.emit("\n".join(place_lines(listings, lang)) + "\n")
