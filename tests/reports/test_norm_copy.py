"""A user's own copy of a norm. The text here is made up."""

import docx
import pytest

from seismonorm import InputError, render
from seismonorm.knowledge.library import Library
from seismonorm.readers.norm_text import attach
from seismonorm.readers.norm_text.splitting import split_by_clause
from seismonorm.records.norm_texts import NormTexts
from tests.reports.reading import text_of

COPY = """\
Contents
2.1 Walls ........ 3
2 Walls
2.1 Walls shall be thick, as clause
2.3 says, and well bon\xad
ded.
1 Note on a table
14
=== page 4 ===
NORM 12-34
**2.2** Piers shall be wide.
2.2.1 Corner piers too.
2.3
Openings shall be few.
3 Bridges
3.1 Not encoded.
"""


def test_contents_references_notes_and_running_heads_do_not_split_a_clause():
    assert split_by_clause(COPY, ["2.1", "2.2", "2.3", "2.4"], "NORM 12-34") == {
        "2.1": "2.1 Walls shall be thick, as clause 2.3 says, and well bonded.\n1 Note on a table",
        "2.2": "2.2 Piers shall be wide.\n2.2.1 Corner piers too.",
        "2.3": "2.3 Openings shall be few.",
    }


def write_copy(path, lines):
    if path.suffix == ".docx":
        document = docx.Document()
        for line in lines:
            document.add_paragraph(line)
        document.save(path)
    elif path.suffix == ".pdf":
        from matplotlib import rc_context
        from matplotlib.figure import Figure

        figure = Figure()
        for n, line in enumerate(lines):
            figure.text(0.1, 0.9 - n / 10, line)
        with rc_context({"pdf.use14corefonts": True}):
            figure.savefig(path)
    else:
        path.write_text("\n".join(lines))
    return path


@pytest.mark.parametrize("suffix", [".txt", ".docx", ".pdf"])
def test_a_copy_is_shown_beside_findings_and_quoted_on_request(audit, packs, tmp_path, suffix):
    file = write_copy(tmp_path / f"copy{suffix}", ["A toy norm", "7. Piers shall be stout."])
    attached = attach(file, Library([packs]).program("strict").norm, tmp_path)
    assert (attached.found, attached.missing) == (["7"], [])
    checked = audit()
    assert "7. Piers shall be stout." in text_of(checked, "html")
    assert "7. Piers shall be stout." in text_of(checked, "docx", quote=True)
    assert "stout" not in text_of(checked, "docx")


@pytest.mark.parametrize(
    ("name", "message"),
    [("a.txt", "another document"), ("a.pdf", "cannot read"), ("a.docx", "cannot read"), ("a.doc", "must be one of")],
)
def test_a_file_that_is_no_copy_is_refused(packs, tmp_path, name, message):
    (tmp_path / name).write_text("A letter.")
    with pytest.raises(InputError, match=message):
        attach(tmp_path / name, Library([packs]).program("strict").norm, tmp_path)
    assert not (tmp_path / "norm-texts").exists()


def test_quoting_needs_a_copy(audit):
    with pytest.raises(InputError, match="seismonorm attach"):
        render(audit(), "docx", quote=True)


def test_an_older_copy_is_not_quoted_for_an_amended_clause(tmp_path):
    norm = Library().program("sp-14-2024").norm
    amended = {change.clause for change in norm.changes if change.amendments}
    changed, same = (
        next(rule for rule in norm.rules if (rule.clause in amended) == wanted) for wanted in (True, False)
    )
    (tmp_path / "norm-texts").mkdir()
    (tmp_path / "norm-texts" / "sp-14.txt").write_text(
        f"=== {changed.clause} ===\nOld.\n=== {same.clause} ===\nSame.\n"
    )
    texts = NormTexts(tmp_path / "site" / "house.yaml")
    assert (texts.quote(norm, changed), texts.quote(norm, same).text) == (None, "Same.")
    assert NormTexts(tmp_path / "site" / "house.yaml", root=tmp_path / "site").quote(norm, same) is None
