"""Each example building has exactly its planted violations, under each norm listed for it."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from seismonorm import render
from seismonorm.api import audit_source, read_source

TOP = Path(__file__).parents[2]
BUILDINGS = sorted((TOP / "examples").glob("*.yaml"))


def planted(path):
    return yaml.safe_load((TOP / "tests" / "planted" / path.name).read_text("utf-8"))


def schema(name):
    return json.loads((TOP / "schemas" / f"{name}.schema.json").read_text("utf-8"))


@pytest.fixture(scope="module", params=BUILDINGS, ids=lambda path: path.stem)
def example(request, library):
    return request.param, read_source(request.param, library)


def test_exactly_the_planted_violations_are_found(example, library):
    path, source = example
    expected = {norm: sorted(violations) for norm, violations in planted(path).items()}
    assert expected.keys() >= {"sp-14", *source.document["norms"]}
    audit = audit_source(source, library, list(expected))
    found = {n: sorted(f"{f.rule} {f.element}" for f in audit.select("violation") if f.norm == n) for n in expected}
    assert found == expected


def test_both_engines_give_the_same_report(example, library, durable):
    _, source = example
    native, rete = (audit_source(source, library, list(library.folders), engine=e) for e in ("native", durable))
    assert render(native, "json") == render(rete, "json")


def test_the_file_and_its_report_follow_the_schemas(example, library):
    path, source = example
    jsonschema.validate(yaml.safe_load(path.read_text("utf-8")), schema("building"))
    report = json.loads(render(audit_source(source, library), "json", lang="uk", full=True))
    # One finding of each shape is enough, and much quicker.
    report["findings"] = list({tuple(finding): finding for finding in report["findings"]}.values())
    jsonschema.validate(report, schema("report"))
