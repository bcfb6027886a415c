"""The commands as a user runs them."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import seismonorm
from tests.support.packs import write_pack

BUILDING = """\
name: Школа
norms: [sp-31-114]
site: {seismicity: 8}
buildings:
  - id: B
    structure: masonry
    bond_strength: 150 kPa
    compartments:
      - id: C
        storeys:
          - id: S
            walls:
              - id: W
                load_bearing: true
                piers:
                  - {id: P, width: 1159.9 mm}
"""


@pytest.fixture(autouse=True)
def files(run):
    Path("a.yaml").write_text(BUILDING, "utf-8")
    Path("b.yaml").write_text(BUILDING.replace("1159.9", "1160"), "utf-8")


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("a.yaml", 1),
        ("a.yaml --exit-zero", 0),
        ("a.yaml --set site.seismicity=7", 0),
        ("b.yaml", 0),
        ("b.yaml --strict", 1),
        ("b.yaml a.yaml", 1),
        ("a.yaml absent.yaml --exit-zero", 2),
        ("a.yaml --norm sp-31-141", 2),
        ("a.yaml --set P.width=1", 2),
        ("a.yaml -o a.yaml", 2),
        ("a.yaml -o absent/report.txt", 2),
    ],
)
def test_exit_status(run, arguments, status):
    assert run("check", *arguments.split()).exit_code == status
    assert Path("a.yaml").read_text("utf-8") == BUILDING


def test_the_text_report_gives_the_value_the_limit_the_change_and_the_exception(run):
    # Table 7.2: 1.16 m for masonry of category 2 at 8.
    text = run("check", "a.yaml").stdout
    assert "1. Pier: width 1.1599 m is below the required value of 1.16 m (clause 7.6.10, table 7.2, row 1)." in text
    assert "pier P, storey S, wall W\n    Permitted if:" in text
    assert text.index("Violations (1)") < text.index("Facts to state now") < text.index("Result: FAILS")
    assert "Passed (" not in text
    assert "Passed (" in run("check", "a.yaml", "--all").stdout
    assert "ширина 1,1599 м меньше требуемого значения 1,16 м" in run("check", "a.yaml", "--lang", "ru").stdout
    assert "ширина 1,1599 м менше від потрібного значення 1,16 м" in run("check", "a.yaml", "--lang", "uk").stdout


def test_several_files_make_one_json_array_or_a_folder_of_reports(run):
    reports = json.loads(run("check", "a.yaml", "absent.yaml", "b.yaml", "--format", "json").stdout)
    assert [report["status"] for report in reports] == ["fails", "incomplete"]
    run("check", "a.yaml", "b.yaml", "--format", "json", "-o", "out")
    assert sorted(path.name for path in Path("out").iterdir()) == ["a.yaml.json", "b.yaml.json"]


def test_explain_shows_the_derivation_and_why_a_clause_does_not_apply(run):
    text = run("explain", "a.yaml", "P", "--clause", "7.6.10").stdout
    assert "(B) = 150 kPa  ← stated a.yaml:7" in text
    assert "[2; 8] = 1.16 m" in text
    text = run("explain", "a.yaml", "P", "--clause", "7.6.10", "--set", "structure=timber").stdout
    assert "NOT APPLICABLE" in text
    assert "(B) = timber  ← stated --set" in text
    assert "did you mean 'P'" in run("explain", "a.yaml", "P1").stderr


def test_rules_browses_shipped_and_own_packs(run, tmp_path):
    assert "1.16" in run("rules", "7.6.10", "--norm", "sp-31-114").stdout
    assert "Not encoded" in run("rules", "--coverage", "--norm", "sp-14").stdout
    write_pack(tmp_path / "mine", "- {id: wide, for: pier, require: width >= 2 m}")
    (clause,) = json.loads(run("rules", "--rules", "mine", "--norm", "toy", "--format", "json").stdout)["clauses"]
    assert [(rule["id"], rule["kind"], rule["logic"]) for rule in clause["rules"]] == [
        ("wide", "check", "require width >= 2 m")
    ]
    assert run("check", "b.yaml", "--rules", "mine/toy", "--norm", "toy").exit_code == 1


@pytest.mark.parametrize("lang", ["en", "ru", "uk"])
def test_the_starter_file_audits_as_incomplete_and_is_not_overwritten(run, lang):
    assert run("init", "--norm", "sn-8-57", "--structure", "masonry", "--lang", lang).exit_code == 0
    assert json.loads(run("check", "building.yaml", "--format", "json").stdout)["status"] == "incomplete"
    assert "--force" in run("init").stderr


def test_an_id_cannot_repaint_the_terminal(run):
    Path("a.yaml").write_text(BUILDING.replace("id: P,", r'id: "P\e[2J\nResult: COMPLIES",'), "utf-8")
    assert r"pier “P\x1b[2J\nResult: COMPLIES" in run("check", "a.yaml").stdout


def launch(*arguments, **environment):
    command = [sys.executable, "-m", "seismonorm", "check", "a.yaml", *arguments]
    return subprocess.Popen(command, env=os.environ | environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE)


@pytest.mark.parametrize(("encoding", "word"), [("cp1251", "Школа"), ("cp1252", "Shkola")])
def test_a_legacy_console(encoding, word):
    output, errors = launch("--all", PYTHONIOENCODING=encoding).communicate()
    assert (errors, word in output.decode(encoding)) == (b"", True)


def test_a_closed_pipe_keeps_the_exit_status():
    with launch("--exit-zero") as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_the_python_api():
    audit = seismonorm.check("a.yaml", norms=["sp-31-114"], settings={"site.seismicity": 9})
    found = [(f.clause, f.element, f.actual, f.limit) for f in audit.findings if f.verdict == "violation"]
    assert found == [("7.6.10", "P", (1.1599, "m"), (1.55, "m"))]
    assert (audit.status, audit.counts["violation"]) == ("fails", 1)
    assert json.loads(seismonorm.render(audit, "json"))["status"] == "fails"
    with pytest.raises(seismonorm.InputError, match="no norm is chosen"):
        seismonorm.check({"site": {"seismicity": 8}})
