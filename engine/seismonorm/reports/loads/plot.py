"""Load sheets as a picture: a row of diagrams over the height for each load case, and one for each record."""

import io
from collections.abc import Sequence
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.ticker import MaxNLocator

from seismonorm.errors import InputError
from seismonorm.reports.loads.report import case_title, entry_title, word
from seismonorm.reports.loads.sheet import FREQUENCIES, SPECTRA, Entry, LoadSheet, on_topic
from seismonorm.reports.wording.show import in_unit, value_text
from seismonorm.reports.wording.terminal import printable

# Every pack gives these facts the same names.
_LEVELS, _PERIODS, _SHAPES = "model_levels", "modal_periods", "shape_factors"
_DIAGRAMS = {
    _SHAPES: "modes",
    "floor_forces": "bars",
    "storey_shears": "steps",
    "storey_moments": "from_base",
    "storey_drifts": "steps",
    "history_shears": "steps",
    "history_drifts": "steps",
}
_MOST_MODES, _MOST_SPECTRA = 4, 5
_ROW_INCHES = 13, 3.2
_STYLE: dict[Any, Any] = {
    "font.size": 9,
    "text.parse_math": False,
    "svg.hashsalt": "loads",
    "axes.grid": True,
    "grid.alpha": 0.3,
}


def _shown(values: Sequence[float], entry: Entry) -> list[float]:
    return [in_unit(value, entry.type) for value in values]


def _draw(axes: Axes, name: str, entries: dict[str, Entry], levels: list[float], lang: str) -> None:
    entry, style, edges = entries[name], _DIAGRAMS[name], [0, *levels]
    if style == "modes":
        periods = entries.get(_PERIODS)
        for mode, row in enumerate(entry.value[:_MOST_MODES]):
            period = f": {value_text(periods.value[mode], periods.type._replace(rank=0), lang, 3)}" if periods else ""
            axes.plot([0, *row], edges, "o-", markersize=3, label=f"{word('mode', lang)} {mode + 1}{period}")
        axes.legend(fontsize=7)
    elif style == "bars":
        axes.barh(levels, _shown(entry.value, entry), height=levels[-1] / max(25, 2 * len(levels)))
    elif style == "steps":
        axes.stairs(_shown(entry.value, entry), edges, orientation="horizontal", fill=True, alpha=0.6)
    else:
        axes.fill_betweenx(edges, [*_shown(entry.value, entry), 0], alpha=0.6)
    axes.axvline(0, color="black", linewidth=0.8)
    axes.set(xlabel=entry_title(entry, lang), ylim=(0, levels[-1] * 1.08))
    axes.xaxis.set_major_locator(MaxNLocator(4))


def _draw_spectra(axes: Axes, frequencies: Entry, spectra: Entry, lang: str) -> None:
    floors = len(spectra.value)
    for floor in range(floors, 0, -floors // _MOST_SPECTRA):
        label = f"{word('floor', lang)} {floor}"
        axes.semilogx(_shown(frequencies.value, frequencies), _shown(spectra.value[floor - 1], spectra), label=label)
    axes.xaxis.set_major_formatter("{x:g}")
    axes.set(xlabel=entry_title(frequencies, lang), ylabel=entry_title(spectra, lang))
    axes.legend(fontsize=7)


def _draw_row(row: SubFigure, entries: dict[str, Entry], levels: Entry, lang: str) -> None:
    names = [name for name in _DIAGRAMS if name in entries]
    spectra = list(zip(on_topic(entries, FREQUENCIES), on_topic(entries, SPECTRA), strict=False))
    ratios = [1] * len(names) + [2] * len(spectra)
    panels = row.subplots(1, len(ratios), squeeze=False, width_ratios=ratios)[0]
    for axes, name in zip(panels, names, strict=False):
        _draw(axes, name, entries, _shown(levels.value, levels), lang)
    panels[0].set_ylabel(entry_title(levels, lang))
    for axes, (frequencies, values) in zip(panels[len(names) :], spectra, strict=True):
        _draw_spectra(axes, frequencies, values, lang)


def loads_plot(sheets: list[LoadSheet], lang: str, format: str) -> bytes:
    rows = []
    for sheet in sheets:
        for element, entries in sheet.elements.items():
            owners = (sheet.elements.get(above, {}) for above in element.lineage())
            levels = next((owner[_LEVELS] for owner in owners if _LEVELS in owner), None)
            if levels and entries.keys() & _DIAGRAMS:
                rows.append((f"{sheet.norm.designation}: {case_title(element, lang)}", entries, levels))
    if not rows:
        raise InputError("there is nothing to plot: no load case has its floor levels and loads yet")
    with matplotlib.rc_context(_STYLE):
        figure = Figure(figsize=(_ROW_INCHES[0], _ROW_INCHES[1] * len(rows)), layout="constrained")
        for row, (title, entries, levels) in zip(figure.subfigures(len(rows), squeeze=False).flat, rows, strict=True):
            row.suptitle(printable(title), x=0.01, horizontalalignment="left", fontweight="bold")
            _draw_row(row, entries, levels, lang)
        picture = io.BytesIO()
        figure.savefig(picture, format=format, metadata={"Date": None} if format == "svg" else None)
    return picture.getvalue()
