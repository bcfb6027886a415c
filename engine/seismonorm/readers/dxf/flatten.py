"""Walks the model space and its blocks as a CAD program shows them, and counts what it meets by layer."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
import shapely
from ezdxf.document import Drawing
from ezdxf.xclip import XClip

from seismonorm.errors import InputError, Place
from seismonorm.readers.dxf.entities import DRAWN, MARKED, Entity, is_mesh, mark_of, shapes
from seismonorm.readers.dxf.layers import Layers, is_axis, short
from seismonorm.readers.dxf.linework import AXES, MARKS, SWINGS, SYMBOLS, Linework, Work
from seismonorm.readers.dxf.source import DAMAGE, readable
from seismonorm.readers.plan import words
from seismonorm.readers.plan.files import progress

MOST_ENTITIES = 2_000_000  # After blocks are expanded.
DEEPEST = 24
# Axes, and what lies above or below the cut, are drawn with broken lines.
_BROKEN = re.compile(r"cent(?:er|re)|dash|hidden|dot|phantom|divide|iso0[2-9]|осев|осьов|штрих|пунктир", re.IGNORECASE)
_FILLS = {"HATCH", "MPOLYGON", "SOLID", "TRACE"}  # Their line type shows nowhere.
_NO_SHAPE = {
    *("POINT", "ATTDEF", "LEADER", "MULTILEADER", "MLEADER", "TOLERANCE", "ACAD_TABLE", "VIEWPORT", "RAY", "XLINE"),
    *("WIPEOUT", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "LIGHT", "SHAPE"),
}
Tally = Counter[tuple[str, str]]  # Entities by layer, and by what became of them.


class _Setting(NamedTuple):
    """What an entity takes from the block reference that it is in."""

    layer: str = "0"
    broken: bool = False
    symbol: bool = False


class Flattener:
    """Layer 0 inside a block stands for the layer that the block is inserted on."""

    def __init__(self, drawing: Drawing, place: Place) -> None:
        self.drawing, self.place = drawing, place
        self.xrefs: list[str] = []
        self.unread: Counter[str] = Counter()  # Types of entity that may be structure, and whose shape is not read.
        self.levels: Counter[float] = Counter()  # Wall lines by their elevation.
        self._names = {layer.dxf.name.casefold(): readable(layer.dxf.name) for layer in drawing.layers}
        table = {readable(layer.dxf.name): layer for layer in drawing.layers}
        self._patterns = {item.dxf.name.casefold(): _has_gaps(item) for item in drawing.linetypes}
        self.frozen = {name for name, layer in table.items() if layer.is_frozen()}
        self.hidden = self.frozen | {name for name, layer in table.items() if layer.is_off()}
        self.dashed = {name for name, layer in table.items() if self._is_broken(layer.dxf.linetype)}
        self._surveyed: dict[tuple[str, str], tuple[dict[str, None], int]] = {}
        self._blocks: dict[tuple[str, _Setting], tuple[Work, Tally]] = {}

    def _is_broken(self, linetype: str) -> bool:
        return self._patterns.get(linetype.casefold()) or bool(_BROKEN.search(short(readable(linetype))))

    def _layer(self, entity: Entity, inherited: str) -> str:
        # An add-on's own object keeps its properties as raw tags.
        name = entity.dxf.layer if entity.dxf.is_supported("layer") else entity.graphic_properties().get("layer", "0")
        if name.casefold() not in self._names:
            self._names[name.casefold()] = readable(name)
        return inherited if name == "0" else self._names[name.casefold()]

    def layers(self) -> list[str]:
        """Those that hold line work. Also refuses blocks that nest or multiply beyond the limits."""
        return list(self._survey(self.drawing.modelspace(), "0", 0)[0])

    def _survey(self, entities: Iterable[Entity], inherited: str, depth: int) -> tuple[dict[str, None], int]:
        if depth > DEEPEST:
            raise InputError(f"blocks contain themselves, or are nested over {DEEPEST} deep", self.place)
        found: dict[str, None] = {}
        count = 0
        for entity in entities:
            if entity.dxftype() in DRAWN:
                found[self._layer(entity, inherited)] = None
            elif entity.dxftype() == "INSERT" and (block := entity.block()) is not None:
                if block.block_record.is_xref:
                    self.xrefs.append(readable(block.name))
                key = (block.name, self._layer(entity, inherited))
                if key not in self._surveyed:
                    self._surveyed[key] = self._survey(block, key[1], depth + 1)
                found |= self._surveyed[key][0]
                count += (self._surveyed[key][1] + 1) * entity.mcount
            count += 1
        if count > MOST_ENTITIES:
            raise InputError(f"the drawing expands to over {MOST_ENTITIES:,} entities", self.place)
        return found, count

    def flatten(self, layers: Layers) -> tuple[Work, Tally]:
        """By layer for walls and columns, and under the names that stand for layers for the rest."""
        return self._flatten(progress(list(self.drawing.modelspace()), "Reading"), _Setting(), layers)

    def _flatten(self, entities: Iterable[Entity], setting: _Setting, layers: Layers) -> tuple[Work, Tally]:
        found: dict[str, list[Linework]] = {}
        tally: Tally = Counter()
        for entity in entities:
            kind, layer = entity.dxftype(), self._layer(entity, setting.layer)
            # A frozen layer hides the whole of a block on it. One that is off hides only what is drawn on itself.
            unseen = layer in (self.frozen if kind == "INSERT" else self.hidden) and layer not in layers.forced
            try:
                if unseen or (entity.dxf.is_supported("invisible") and entity.dxf.invisible):
                    tally[layer, "hidden"] += 1
                elif kind == "INSERT":
                    for name, work in self._insert(entity, layer, setting, layers, tally):
                        found.setdefault(name, []).append(work)
                else:
                    target, fate = self._fate(entity, layer, setting, layers)
                    tally[layer, fate] += 1
                    if target:
                        found.setdefault(target, []).extend(shapes(entity))
                    if kind in MARKED and (mark := mark_of(entity)):
                        found.setdefault(MARKS, []).append(Linework(marks=[mark]))
            except DAMAGE as error:
                if kind in DRAWN or kind == "INSERT":
                    raise InputError(f"{kind} {entity.dxf.handle} cannot be read: {error}", self.place) from error
        return {name: Linework.of(parts) for name, parts in found.items()}, tally

    def _broken(self, entity: Entity, layer: str, setting: _Setting, layers: Layers) -> bool:
        linetype = entity.dxf.linetype.upper()
        if linetype == "BYLAYER":
            return layer in self.dashed and layer not in layers.forced
        return setting.broken if linetype == "BYBLOCK" else self._is_broken(linetype)

    def _fate(self, entity: Entity, layer: str, setting: _Setting, layers: Layers) -> tuple[str, str]:
        """Where an entity's line work goes, if anywhere, and what the account says of it."""
        kind = entity.dxftype()
        structural = layer in layers.walls or layer in layers.columns or layer in layers.materials
        if kind not in DRAWN or is_mesh(entity):
            if kind in MARKED or kind in _NO_SHAPE:
                return "", "dimension" if kind == "DIMENSION" else "not_structure"
            if structural or layer in layers.openings or words.WALL.search(f"{layer} {kind}"):
                self.unread[f"{kind} ({short(layer)})"] += 1
            return "", "no_geometry"
        if setting.symbol or layer in layers.openings:
            return SYMBOLS, "opening"
        broken = kind not in _FILLS and self._broken(entity, layer, setting, layers)
        straight = kind == "LINE" or (kind == "LWPOLYLINE" and len(entity) == 2 and not entity.has_arc)
        if structural and not broken and (kind != "CIRCLE" or layer not in layers.walls):
            if straight and layer in layers.walls:
                self.levels[round(entity.dxf.start.z if kind == "LINE" else entity.dxf.elevation, 1)] += 1
            return layer, "column" if layer in layers.columns else "wall"
        fate = "dashed" if structural and broken else "axis" if is_axis(layer) else "not_structure"
        if straight and (broken or fate == "axis"):
            return AXES, fate
        curved = kind == "ARC" or (kind == "LWPOLYLINE" and len(entity) <= 5 and entity.has_arc)
        return SWINGS if curved else "", fate

    def _insert(
        self, entity: Entity, layer: str, setting: _Setting, layers: Layers, tally: Tally
    ) -> Iterator[tuple[str, Linework]]:
        if (block := entity.block()) is None:
            self.unread[f"INSERT {readable(entity.dxf.name)}"] += 1
            return
        name = short(readable(self._block_name(block)))
        named = bool(words.DOOR_OR_WINDOW.search(name)) and not words.WALL.search(name) and len(block) < 200
        inner = _Setting(layer, self._broken(entity, layer, setting, layers), setting.symbol or named)
        if (block.name, inner) not in self._blocks:
            self._blocks[block.name, inner] = self._flatten(block, inner, layers)
        parts, counts = self._blocks[block.name, inner]
        tally.update({key: count * entity.mcount for key, count in counts.items()})
        if marks := [mark for item in entity.attribs if not item.is_invisible and (mark := mark_of(item))]:
            yield MARKS, Linework(marks=marks)
        if parts and (shown := _clip(entity)) is not None:
            parts = {target: work.clipped(shown) for target, work in parts.items()}
        for insert in () if not parts else entity.multi_insert() if entity.mcount > 1 else [entity]:
            matrix = np.array(list(insert.matrix44().rows()))
            for target, work in parts.items():
                yield target, work.moved(matrix[:2, :2], matrix[3, :2])

    def _block_name(self, block: Entity) -> str:
        """A dynamic block that was stretched or flipped is saved without a name, but points to the one it came from."""
        record = block.block_record
        for code, handle in record.get_xdata("AcDbBlockRepBTag") if record.has_xdata("AcDbBlockRepBTag") else ():
            if code == 1005 and (source := self.drawing.entitydb.get(handle)) and source.dxftype() == "BLOCK_RECORD":
                return str(source.dxf.name)
        return str(block.name)


def _has_gaps(linetype: Entity) -> bool:
    return any(code == 49 and length < 0 for code, length in linetype.pattern_tags.tags)


def _clip(insert: Entity) -> shapely.Polygon | None:
    """The part of a block that shows, in the block's own coordinates."""
    clip = XClip(insert)
    if not clip.has_clipping_path or not clip.is_clipping_enabled:
        return None
    boundary = clip.get_block_clipping_path()
    inner = shapely.make_valid(shapely.polygons([tuple(point) for point in boundary.inner_polygon()]))
    return shapely.box(-1e11, -1e11, 1e11, 1e11).difference(inner) if boundary.is_inverted_clip else inner
