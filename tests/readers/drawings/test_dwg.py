"""DWG through a converter. The converters here are mocks, which hand over a DXF file made by the test."""

import os
import shutil

import pytest

from seismonorm.errors import InputError
from seismonorm.readers.dwg import converters, read_dwg
from tests.readers.drawings.plans import PIERS, plan
from tests.readers.drawings.reading import notes, piers
from tests.readers.drawings.test_drawing_commands import run

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the mocks are shell scripts")
COPY, SLEEP, NODE = map(shutil.which, ("cp", "sleep", "node"))


@pytest.fixture
def dwg(tmp_path, monkeypatch):
    (tmp_path / "bin").mkdir()
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.delenv(converters.VARIABLE, raising=False)
    plan().saveas(tmp_path / "made.dxf")
    path = tmp_path / "-план; 1.dwg"
    path.write_bytes(b"AC1027\0\0")
    return path


def install(dwg, name, script):
    program = dwg.parent / "bin" / name
    program.write_text("#!/bin/sh\n" + script.replace("GIVE", f"{COPY} '{dwg.parent}/made.dxf'") + "\n")
    program.chmod(0o755)
    return program


@pytest.mark.parametrize(
    ("name", "script"),
    [
        ("dwg2dxf", '[ "$2" = -o ] && [ -f "$4" ] && GIVE "$3"'),
        ("ODAFileConverter", '[ -f "$1/plan.dwg" ] && [ "$4" = DXF ] && GIVE "$2/plan.dxf"; exit 3'),
    ],
)
def test_a_converter_on_the_path(dwg, name, script):
    install(dwg, name, f"pwd > '{dwg.parent}/folder'; {script}")
    document = read_dwg(dwg, {})
    assert piers(document) == PIERS
    assert f"converted to DXF by {name}" in notes(document, "assumptions")
    assert not os.path.exists((dwg.parent / "folder").read_text().strip())


@pytest.mark.skipif(not NODE, reason="needs Node.js")
def test_the_npm_build_and_its_true_layer_states(dwg):
    drawing = plan()
    drawing.layers.add("A-WALL").off()
    old = drawing.layers.add("Columns")
    drawing.modelspace().add_circle((5000, 3000), 200, dxfattribs={"layer": "Columns"})
    drawing.saveas(dwg.parent / "made.dxf")
    package = dwg.parent / "global" / converters.PACKAGE
    (package / "dist").mkdir(parents=True)
    (package / "package.json").write_text('{"type": "module"}')
    (package / "dist" / "libredwg-web.js").write_text(f"""
        import {{ readFileSync }} from "node:fs";
        export const Dwg_File_Type = {{}};
        export const LibreDwg = {{ create: () => ({{
            dwg_write_dxf: () => readFileSync("{dwg.parent}/made.dxf"),
            dwg_read_data: () => 0,
            convert: () => ({{ tables: {{ LAYER: {{ entries: [{{ handle: "{old.dxf.handle}", off: true }}] }} }} }}),
        }}) }};""")
    (dwg.parent / "bin" / "node").symlink_to(NODE)
    install(dwg, "npm", f"echo '{dwg.parent}/global'")
    document = read_dwg(dwg, {})
    assert piers(document) == PIERS
    assert "invisible: Columns (1)" in notes(document, "assumptions")


def test_errors_of_a_converter_that_went_on_are_passed_on(dwg):
    drawing = plan()
    for layer in drawing.layers:
        layer.off()
    drawing.saveas(dwg.parent / "made.dxf")
    program = install(dwg, "mine", 'echo "ERROR: bad object 7" >&2; GIVE "$3"')
    result = run("import", dwg, "--dwg-converter", program, "-o", dwg.parent / "plan.yaml")
    assert result.exit_code == 0
    assert "may be missing: ERROR: bad object 7" in result.output
    assert "as some converters leave them" in result.output


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        (None, "npm install --global @mlightcad/libredwg-web"),
        ("echo 'unknown version'; exit 1", r"could not convert it \(unknown version\)"),
        ("exit 0", "could not convert"),
        ('echo "0 SECTION" > "$3"', "cannot be used: the file is cut short"),
        (f"{SLEEP} 60", "did not finish"),
    ],
)
def test_a_missing_or_failing_converter(dwg, monkeypatch, script, cause):
    if cause == "did not finish":
        monkeypatch.setattr(converters, "SECONDS", 0.1)
    if script:
        install(dwg, "dwg2dxf", script)
    with pytest.raises(InputError, match=cause):
        read_dwg(dwg, {})


def test_a_building_file_cannot_name_the_program(dwg):
    program = install(dwg, "mine", f"echo > '{dwg.parent}/ran'")
    (dwg.parent / "beside.yaml").write_text(f"drawing: {{file: '{dwg.name}', dwg_converter: '{program}'}}")
    assert "cannot name a program" in run("check", dwg.parent / "beside.yaml", "--norm", "sp-14").output
    assert not (dwg.parent / "ran").exists()
