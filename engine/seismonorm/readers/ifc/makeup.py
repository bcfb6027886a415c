"""What an element is made of, and which of its layers bears."""

import itertools
from typing import NamedTuple

from seismonorm.readers.ifc.properties import Layer, Properties
from seismonorm.readers.ifc.source import Entity, text, wholes
from seismonorm.readers.materials import Material, Materials
from seismonorm.readers.plan.band import Span, merge
from seismonorm.readers.plan.lengths import millimetres

THICKEST_COAT = 0.03  # Beside a known core, an unnamed layer up to this thick is a coat.
_AGREES = 0.012


class Makeup(NamedTuple):
    core: Material
    layers: list[tuple[Layer, Material]]

    @property
    def carries_nothing(self) -> bool:
        return bool(self.layers) and all(material.carries_nothing for _, material in self.layers)

    @property
    def partition(self) -> str | None:
        if self.carries_nothing:
            said = {material.partition_construction for _, material in self.layers} - {None}
            return said.pop() if len(said) == 1 else None if said else self.core.partition_construction
        if self.core.material == "reinforced_concrete" and self.core.making == "precast":
            return "large_panel"
        return self.core.partition_construction

    def core_size(self, overall: float) -> Span:
        """The least and the greatest that the structural core can be."""
        if len(self.layers) < 2 or self.carries_nothing:
            return overall, overall
        sizes = [layer.thickness for layer, _ in self.layers]
        if None in sizes:
            return (overall if len({material for _, material in self.layers}) == 1 and self.core.role else 0.0), overall
        low, high = _core_size(self.layers)
        if abs(sum(filter(None, sizes)) - overall) <= _AGREES:
            return min(low, overall), min(high, overall)
        # The solid is not that of all the layers. It may be the core alone.
        return (overall, overall) if abs(low - overall) <= _AGREES else (0.0, overall)

    def coats(self, overall: float) -> tuple[Span, Span]:
        """The least and the most that may lie before the core, in the order of the layers, and after it."""
        low, _ = self.core_size(overall)
        sizes = [layer.thickness for layer, _ in self.layers]
        if overall - low < 0.001 or None in sizes or abs(sum(filter(None, sizes)) - overall) > _AGREES:
            return (0.0, overall - low), (0.0, overall - low)
        leaves = [leaf for leaf in _leaves(self.layers) if leaf[1] - leaf[0] >= low - 1e-6]
        first, last, total = leaves[0][0], leaves[-1][1], sum(filter(None, sizes))
        return (first, last - low), (total - last, total - first - low)


def written(size: Span) -> str:
    low, high = map(millimetres, size)
    return high if low == high else f"<= {high}" if size[0] < 0.001 else f"{low.removesuffix(' mm')} .. {high}"


def read_makeup(element: Entity, properties: Properties, words: Materials, layers: list[Layer] | None = None) -> Makeup:
    """The material says most. The element's name and type add to it only where they agree with it."""
    found = [(layer, _meaning(layer, words)) for layer in layers or properties.layers(element)]
    if any(layer.bears for layer, _ in found):
        found = [
            (layer, said._replace(role="core" if layer.bears else said.role if said.role == "light" else "finish"))
            for layer, said in found
        ]
    bearing = [(layer, said) for layer, said in found if not said.carries_nothing]
    if any(said.role == "core" for _, said in bearing):
        bearing = [(layer, said) for layer, said in bearing if said.role or (layer.thickness or 1.0) > THICKEST_COAT]
    thickest = max((layer.thickness or 0.0 for layer, _ in bearing), default=0.0)
    core = agreed([said for layer, said in bearing if (layer.thickness or 0.0) >= 0.8 * thickest])
    if found and not bearing:
        return Makeup(Material(role="light"), found)
    named = words.of(properties.names(element))
    if not named.carries_nothing and len(bearing) < 2 and named.material in (core.material or named.material, None):
        core = Material(*(own or more for own, more in zip(core, named, strict=True)))
    elif named.partition_construction and not core.role:
        core = core._replace(partition_construction=named.partition_construction)
    if core.material == "reinforced_concrete":
        stated = words.of(f"concrete {properties.concrete(element)}")
        core = core._replace(
            making=stated.making or core.making, concrete_class=stated.concrete_class or core.concrete_class
        )
    if core.material == "reinforced_concrete" and not core.making:
        in_factory = any(text(whole, "AssemblyPlace") == "FACTORY" for whole in wholes(element))
        if in_factory or properties.predefined(element) == "HOLLOWCORE":
            core = core._replace(making="precast")
    return Makeup(core, found)


def agreed(materials: list[Material]) -> Material:
    """What they all say."""
    return Material(*(values[0] if len(set(values)) == 1 else None for values in zip(*materials, strict=True)))


def _meaning(layer: Layer, words: Materials) -> Material:
    said = words.of(layer.material)
    return said if said.role or said.material else words.of(f"{layer.material} {layer.remark}")


def _bearing_layers(layers: list[tuple[Layer, Material]]) -> list[Span]:
    """Where each layer that may bear starts and ends, from the first face."""
    known = any(said.role == "core" for _, said in layers)
    faces = itertools.accumulate((layer.thickness or 0.0 for layer, _ in layers), initial=0.0)
    return [
        span
        for span, (layer, said) in zip(itertools.pairwise(faces), layers, strict=True)
        if said.role == "core" or not (said.role or (known and (layer.thickness or 0.0) <= THICKEST_COAT))
    ]


def _leaves(layers: list[tuple[Layer, Material]]) -> list[Span]:
    return merge(_bearing_layers(layers), 0.0)


def _core_size(layers: list[tuple[Layer, Material]]) -> Span:
    """A cavity or insulation parts the leaves, and the thickest leaf is the wall."""
    high = max(end - start for start, end in _leaves(layers))
    if len(_bearing_layers(layers)) == 1:
        return high, high
    # Layers of two materials may or may not be bonded into one.
    alike = [
        list(run) for _, run in itertools.groupby(layers, lambda item: item[0].bears or (item[0].material, item[1]))
    ]
    sure = [sum(layer.thickness or 0.0 for layer, _ in run) for run in alike if run[0][1].role == "core"]
    return max(sure, default=0.0), high
