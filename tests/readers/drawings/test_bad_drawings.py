"""A drawing that cannot be used is an error that gives the cause, and never a clean audit."""

import io
import zipfile
from importlib import resources
from string import Formatter

import ezdxf
import pytest
import yaml

from examples.ifc_builder import Model, box
from examples.make_house import make_dxf, make_ifc
from seismonorm.errors import InputError
from seismonorm.readers.dxf import read_dxf
from seismonorm.readers.ifc import read_ifc, source
from seismonorm.readers.plan.files import progress
from tests.readers.drawings.reading import every, notes


@pytest.fixture(scope="module")
def ifc(tmp_path_factory):
    return make_ifc(tmp_path_factory.mktemp("drawings") / "house.ifc")


@pytest.fixture(scope="module")
def dxf(tmp_path_factory):
    return make_dxf(tmp_path_factory.mktemp("drawings") / "house.dxf")


def zipped(**members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for suffix, data in members.items():
            archive.writestr(f"model.{suffix}", data)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: b"", "empty"),
        (lambda data: b"hello", "not an IFC file"),
        (lambda data: b"<?xml version='1.0'?>", "XML"),
        (lambda data: data[: len(data) // 2], "cut short"),
        (lambda data: data.replace(b"'IFC4'", b"'IFC2X_FINAL'"), "IFC2X_FINAL is not supported"),
        (lambda data: data.replace(b".MILLI.", b"$"), "length unit is wrong"),
        (lambda data: zipped(txt=data), "must hold one .ifc"),
        (lambda data: zipped(ifc=data)[:-200], "damaged"),
        (lambda data: zipped(ifc=data[:5000]), "cut short"),
    ],
)
def test_spoilt_ifc(ifc, tmp_path, spoil, cause):
    (path := tmp_path / "bad.ifc").write_bytes(spoil(ifc.read_bytes()))
    with pytest.raises(InputError, match=rf"bad\.ifc: .*{cause}"):
        read_ifc(path, {})


def test_an_archive_is_read_within_its_limit(ifc, tmp_path, monkeypatch):
    (path := tmp_path / "house.ifczip").write_bytes(zipped(ifc=ifc.read_bytes()))
    assert read_ifc(path, {}) == read_ifc(ifc, {})
    monkeypatch.setattr(source, "LARGEST", ifc.stat().st_size - 1)
    with pytest.raises(InputError, match="expands to"):
        read_ifc(path, {})
    with pytest.raises(InputError, match="the limit is"):
        read_ifc(ifc, {})


def test_a_model_with_no_walls(tmp_path):
    model = Model()
    model.prism("IfcSlab", model.level("1", 0), "Floor", box(0, 0, 5, 5), 0.2)
    with pytest.raises(InputError, match="no walls"):
        read_ifc(model.write(tmp_path / "slab.ifc"), {})


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: b"", "empty"),
        (lambda data: b"hello", "not a DXF file"),
        (lambda data: b"AC1032\0\0\0", "DWG"),
        (lambda data: data[: len(data) // 2], "cut short"),
        (lambda data: data.replace(b"\n 10\n", b"\nten\n"), "cannot be parsed"),
    ],
)
def test_spoilt_dxf(dxf, tmp_path, spoil, cause):
    (path := tmp_path / "bad.dxf").write_bytes(spoil(dxf.read_bytes()))
    with pytest.raises(InputError, match=rf"bad\.dxf: .*{cause}"):
        read_dxf(path, {})


def test_a_plan_of_single_lines_has_no_walls(tmp_path):
    drawing = ezdxf.new(units=4)
    drawing.modelspace().add_lwpolyline(box(0, 0, 9000, 6000), close=True, dxfattribs={"layer": "Walls"})
    drawing.saveas(tmp_path / "lines.dxf")
    with pytest.raises(InputError, match="no walls were found"):
        read_dxf(tmp_path / "lines.dxf", {})


@pytest.mark.parametrize(
    ("inner", "cause"), [(lambda depth: depth, "themselves"), (lambda depth: depth - 1, "expands")]
)
def test_blocks_without_end(tmp_path, inner, cause):
    drawing = ezdxf.new()
    drawing.blocks.new("B0").add_line((0, 0), (1, 0))
    for depth in range(1, 9):
        block = drawing.blocks.new(f"B{depth}")
        for _ in range(10):
            block.add_blockref(f"B{inner(depth)}", (0, 0))
    drawing.modelspace().add_blockref("B8", (0, 0))
    drawing.saveas(tmp_path / "blocks.dxf")
    with pytest.raises(InputError, match=cause):
        read_dxf(tmp_path / "blocks.dxf", {})


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"ground_levl": "0 m"}, "did you mean 'ground_level'"),
        ({"ground_level": "-0.6"}, "with its unit"),
        ({"bearing_thickness": "0 mm"}, "above zero"),
        ({"storeys": ["Grond floor"]}, "did you mean 'Ground floor'"),
        ({"bearing": "W-NONE"}, "no wall has"),
        ({"mapping": {"mortar_grade": "Mortar"}}, "PropertySet.Property"),
    ],
)
def test_bad_ifc_options(ifc, options, cause):
    with pytest.raises(InputError, match=cause):
        read_ifc(ifc, options)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"units": "yards"}, "not one of mm"),
        ({"window": "1,2,3"}, "two corners"),
        ({"window": "0,0,x,1"}, "not a number"),
        ({"window": "-9,-9,-1,-1"}, "no wall line"),
        ({"scale": "0"}, "above zero"),
        ({"mapping": {}}, "not an option for .dxf"),
    ],
)
def test_bad_dxf_options(dxf, options, cause):
    with pytest.raises(InputError, match=cause):
        read_dxf(dxf, options)


def test_progress_shows_on_a_terminal_only(monkeypatch):
    work = [1, 2]
    monkeypatch.setattr("sys.stderr", stream := io.StringIO())
    assert progress(work, "Reading") is work
    stream.isatty = lambda: True
    bar = progress(work, "Reading")
    assert (bar.total, list(bar)) == (2, work)


def test_every_note_has_the_same_blanks_in_three_languages():
    wording = yaml.safe_load(resources.files("seismonorm.readers.plan").joinpath("notes.yaml").read_text("utf-8"))
    for code, texts in {**wording["assumptions"], **wording["warnings"]}.items():
        blanks = [{part[1] for part in Formatter().parse(texts[language])} - {None} for language in ("en", "ru", "uk")]
        assert blanks[0] == blanks[1] == blanks[2], code


def test_a_model_with_a_line_lost_claims_no_complete_walls_or_openings(ifc, tmp_path):
    lines = ifc.read_text().splitlines()
    lines.remove(next(line for line in lines if "=IFCOPENINGELEMENT" in line))
    (path := tmp_path / "holed.ifc").write_text("\n".join(lines))
    document = read_ifc(path, {})
    assert "references to nothing" in notes(document)
    assert not any("complete" in item for kind in ("storeys", "walls") for item in every(document, kind))
