"""PDFs and scans: their lines, how well those are known, and the files that are refused."""

import struct
import zlib

import numpy as np
import pypdf
import pytest
from PIL import Image

from seismonorm.errors import InputError
from seismonorm.readers.traced import underlays
from seismonorm.readers.traced.underlays import open_underlay
from seismonorm.readers.traced.underlays import pdf as pdf_pages
from seismonorm.readers.traced.underlays.backdrop import Backdrop
from seismonorm.readers.traced.underlays.scan_lines import find_turn
from tests.web.editor.sheets import house_pdf, house_scan, pdf

LINE = "10 20 m 60 20 l S"


@pytest.mark.parametrize(
    ("keys", "content", "line"),
    [
        ("", LINE, [10, 80, 60, 80]),
        ("", f"2 0 0 2 5 0 cm {LINE}", [25, 60, 125, 60]),
        ("/Rotate 90", LINE, [20, 10, 20, 60]),
        ("/CropBox [5 10 150 70]", LINE, [5, 50, 55, 50]),
    ],
)
def test_a_line_lies_where_the_picture_shows_it(tmp_path, keys, content, line):
    page = open_underlay(pdf(tmp_path / "a.pdf", [content], (200, 100), keys))
    assert page.lines(0).tolist() == [pytest.approx(line, abs=0.01)]
    x, y = (line[0] + line[2]) / 2, (line[1] + line[3]) / 2
    assert page.picture((x - 2, y - 2, x + 2, y + 2), 40).getpixel((20, 20)) == (0, 0, 0)


def test_what_is_masked_or_clipped_is_not_snapped_to(tmp_path):
    content = f"{LINE} 1 g 30 10 10 20 re f 0 50 100 50 re W n 50 60 m 150 60 l S"
    lines = open_underlay(pdf(tmp_path / "a.pdf", [content], (200, 100))).lines(0)
    assert lines.tolist() == [
        pytest.approx(line, abs=0.6) for line in ([10, 80, 30, 80], [40, 80, 60, 80], [50, 40, 100, 40])
    ]


def test_a_printed_pdf_is_as_coarse_as_its_printers_dots(tmp_path):
    assert open_underlay(house_pdf(tmp_path / "a.pdf", step=0.24)).resolution == pytest.approx(0.12, abs=0.002)
    scattered = " ".join(f"{n**1.3:.3f} 5 m {n**1.2:.3f} {n**1.1:.3f} l S" for n in range(2, 50))
    assert open_underlay(pdf(tmp_path / "b.pdf", [scattered], (200, 100))).resolution == 0.02


@pytest.mark.parametrize("name", ["a.jpg", "a.tif", "a.pdf"])
def test_a_skewed_scan_is_straightened_and_its_lines_are_found(tmp_path, name):
    scan = open_underlay(house_scan(tmp_path / name, skew=1.3, pixels=50))
    assert (scan.is_scan, scan.resolution) == (True, pytest.approx(1))
    assert find_turn(scan) == pytest.approx(-1.3, abs=0.03)
    lines = scan.lines(-1.3)
    # The longest is the north face of the house, 12.4 m.
    assert np.hypot(*(lines[0, 2:] - lines[0, :2])) == pytest.approx(12.4 * 50, abs=2)


@pytest.mark.parametrize("mode", ["1", "I;16", "RGBA", "P"])
def test_ink_stays_dark_and_paper_light_in_any_mode(tmp_path, mode):
    paper, ink = {
        "1": (1, 0),
        "I;16": (60000, 9000),
        "RGBA": ((0, 0, 0, 0), "black"),
        "P": ((255, 255, 255), (0, 0, 0)),
    }[mode]
    image = Image.new(mode, (20, 20), paper)
    image.putpixel((5, 5), (0, 0, 0, 255) if ink == "black" else ink)
    image.save(tmp_path / "a.png")
    picture = open_underlay(tmp_path / "a.png").picture((0, 0, 20, 20), 20)
    assert picture.getpixel((5, 5)) < 60 < 240 < picture.getpixel((10, 10))


def test_a_report_gets_the_part_under_its_plan(tmp_path):
    # A tenth of a metre to the point, with the origin at the line's left end.
    backdrop = Backdrop(pdf(tmp_path / "a.pdf", [f"3 w {LINE}"], (200, 100)), 1, (0.1, 0, 0, -0.1, -1, 8))
    (tmp_path / "b.png").write_bytes(backdrop.png((-1, -1, 9, 4), 100))
    down, across = np.nonzero(np.asarray(Image.open(tmp_path / "b.png").convert("L")) < 180)
    assert (across.min(), across.max(), down.mean()) == pytest.approx((10, 59, 39.5), abs=1)


def encrypted(path):
    writer = pypdf.PdfWriter(clone_from=pdf(path, [LINE], (200, 100)))
    writer.encrypt("secret")
    writer.write(path)


def claiming(side):
    def write(path):
        def chunk(data):
            return struct.pack(">I", len(data) - 4) + data + struct.pack(">I", zlib.crc32(data))

        head = chunk(b"IHDR" + struct.pack(">IIBBBBB", side, side, 1, 0, 0, 0, 0))
        path.write_bytes(b"\x89PNG\r\n\x1a\n" + head + chunk(b"IDAT") + chunk(b"IEND"))

    return write


def halved(make):
    return lambda path: path.write_bytes((content := make(path).read_bytes())[: len(content) // 2])


@pytest.mark.parametrize(
    ("name", "write", "cause"),
    [
        ("a.pdf", encrypted, "is encrypted"),
        ("a.pdf", halved(house_pdf), "cut short"),
        ("a.pdf", lambda path: path.write_bytes(b"%PDF-1.4\nnothing\n%%EOF"), "is damaged"),
        ("a.pdf", lambda path: path.write_bytes(b""), "is empty"),
        ("a.pdf", lambda path: pdf(path, [""] * (underlays.MOST_PAGES + 1), (9, 9)), "limit of 500 pages"),
        ("a.pdf", lambda path: pdf(path, [f"{LINE} " * 101], (200, 100)), "limit of 100 vector paths"),
        ("a.png", claiming(13_000), "13,000 × 13,000 pixels"),
        ("a.png", claiming(100_000), "150 million pixels"),
        ("a.png", halved(lambda path: house_scan(path, pixels=10)), "is damaged"),
        ("a.tif", lambda path: path.write_text("a letter"), "not a PDF, PNG, JPEG or TIFF"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, monkeypatch, name, write, cause):
    monkeypatch.setattr(pdf_pages, "MOST_PATHS", 100)
    write(tmp_path / name)
    with pytest.raises(InputError, match=f"^{name}: .*{cause}"):
        open_underlay(tmp_path / name)


@pytest.mark.parametrize("name", ["plan.pdf", "plan.TIFF"])
def test_check_says_how_to_trace(run, tmp_path, name):
    (tmp_path / name).write_bytes(b"%PDF")
    result = run("check", name)
    assert result.exit_code == 2
    assert "trace it: run `seismonorm serve`" in result.output
