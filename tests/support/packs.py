"""Small rule packs and buildings for tests of the engine, so that they do not depend on any real norm."""

from textwrap import dedent, indent

from seismonorm.api import Source, audit_source
from seismonorm.knowledge.library import Library


def write_pack(folder, rules, tables="", norm="toy"):
    """A pack with one clause. Its rules start on line 4 of the file."""
    pack = folder / norm
    pack.mkdir(parents=True, exist_ok=True)
    (pack / "norm.yaml").write_text(f"id: {norm}\ntitle: {{en: A toy norm}}\n")
    text = '- clause: "1"\n  title: {en: All}\n  rules:\n' + indent(dedent(rules).strip(), "    ") + "\n"
    if tables:
        text += "  tables:\n" + indent(dedent(tables).strip(), "    ") + "\n"
    (pack / "rules.yaml").write_text(text, "utf-8")
    return pack


def house(*, site=None, building=None, compartment=None, storey=None, **wall):
    """One wall W in storey S of compartment C of building B, with the facts given for each."""
    storeys = [{"id": "S", "walls": [{"id": "W", **wall}], **(storey or {})}]
    compartments = [{"id": "C", "storeys": storeys, **(compartment or {})}]
    return {"site": site or {}, "buildings": [{"id": "B", "compartments": compartments, **(building or {})}]}


def audit_with(pack, document, engine="native"):
    return audit_source(Source(document), Library([pack]), [pack.name], engine=engine)


def verdicts(audit):
    return {(finding.rule, finding.element): finding.verdict for finding in audit.findings}
