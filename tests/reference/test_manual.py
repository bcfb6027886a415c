"""The snippets in the manual work as they are printed."""

import re
from pathlib import Path

from click.testing import CliRunner

import seismonorm
from seismonorm.cli.verify import command as verify

DOCS = Path(__file__).parents[2] / "docs"


def snippets(page):
    return re.findall(r"```yaml\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


def test_the_building_file_is_audited(tmp_path):
    (path := tmp_path / "school.yaml").write_text(snippets("building-file.md")[0], "utf-8")
    failed = {(f.clause, f.element) for f in seismonorm.check(path).findings if f.verdict == "violation"}
    assert failed == {("6.14.10", "P1")}


def test_the_text_report_records_a_fact_that_was_set(tmp_path):
    (path := tmp_path / "school.yaml").write_text(snippets("building-file.md")[0], "utf-8")
    audit = seismonorm.check(path, settings={"P1.width": "2 m"})
    assert "Stated outside the file: P1.width = 2 m" in seismonorm.render(audit, "text").decode()


def test_the_rule_pack_loads_and_its_examples_hold(tmp_path):
    (pack := tmp_path / "my-norm").mkdir()
    for name, text in zip(("norm.yaml", "walls.yaml"), snippets("rules.md"), strict=False):
        (pack / name).write_text(text, "utf-8")
    arguments = ["--rules", str(pack), "--norm", "my-norm"]
    assert CliRunner().invoke(verify, arguments).output == "my-norm: 2 rules, 4 examples, 0 failed\n"
    assert "no file with rules matches" in str(CliRunner().invoke(verify, [*arguments, "--only", "wals*"]).exception)
