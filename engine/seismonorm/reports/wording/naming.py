"""A name for what a requirement measures, so that no figure stands in a finding without one."""

from collections.abc import Mapping, Sequence

from seismonorm.inference.findings import Finding
from seismonorm.knowledge.program import Expr, Slot
from seismonorm.knowledge.types import translate
from seismonorm.knowledge.vocabulary import ROOT
from seismonorm.reports.wording.show import value_text
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "count": ("number of “{0}”", "количество «{0}»", "кількість «{0}»"),
    "count_some": ("number of “{0}” that meet the condition", "количество «{0}», отвечающих условию", "кількість «{0}», що відповідають умові"),
    "sum": ("{0}, in total", "{0}, в сумме", "{0}, у сумі"),
    "min": ("{0}, the least", "{0}, наименьшее значение", "{0}, найменше значення"),
    "max": ("{0}, the greatest", "{0}, наибольшее значение", "{0}, найбільше значення"),
    "size": ("{0}, number of items", "{0}, количество", "{0}, кількість"),
    "bar_count": ("{0}, number of bars", "{0}, число стержней", "{0}, кількість стрижнів"),
    "thick_bars": ("{0}, number of bars of {1} or more", "{0}, число стержней диаметром не менее {1}", "{0}, кількість стрижнів діаметром щонайменше {1}"),
    "bar_area": ("{0}, area", "{0}, площадь", "{0}, площа"),
    "bar_diameter": ("{0}, thinnest bar", "{0}, наименьший диаметр", "{0}, найменший діаметр"),
    "largest_bar": ("{0}, thickest bar", "{0}, наибольший диаметр", "{0}, найбільший діаметр"),
    "computed": ("calculated value", "вычисленное значение", "обчислене значення"),
}  # fmt: skip

_SIGNS = {"*": "×", "-": "−"}
# A longer formula is no name; the derivation shows it.
_LONGEST = 120
# The slots that are read at each depth of nesting.
Frames = Mapping[int, Sequence[Slot]]


class _NoNameError(Exception):
    pass


class _Namer:
    def __init__(self, finding: Finding, lang: str) -> None:
        self.run, self.kind, self.lang = finding.evidence.run, finding.subject.kind.name, lang
        self.kinds = self.run.facts.vocabulary.kinds

    def _phrase(self, key: str, name: str) -> str:
        return say(key, self.lang, name, phrases=PHRASES)

    def _fact(self, slot: Slot, is_own: bool) -> str:
        if slot.source == "id":
            raise _NoNameError
        derived = slot.source == "derived"
        fact = self.run.program.derivations[slot].fact if derived else self.kinds[slot.kind].attributes[slot.name]
        label = translate(fact.label, self.lang)
        # "height" alone would be taken for the element's own.
        is_another = not is_own or (slot.kind != self.kind and slot.kind not in (ROOT, "building"))
        if is_another and (not derived or slot.name in self.kinds[slot.kind].attributes):
            return f"{label} ({translate(self.kinds[slot.kind].label, self.lang)})"
        return label

    def _aggregate(self, expr: Expr, frames: Frames) -> str:
        first = expr.args[0]
        if first.op != "each" or len(expr.args) > 1:
            names = "; ".join(dict.fromkeys(self.name(part, frames) for part in expr.args))
            key = "size" if expr.data == "count" else expr.data
            return self._phrase(key, f"({names})" if len(expr.args) > 1 else names)
        if first.data.members is None:
            raise _NoNameError
        depth, position = first.data.members
        members, body = frames[depth][position], first.args[0]
        if expr.data == "count":
            label = translate(self.kinds[members.home].label, self.lang)
            return self._phrase("count" if body.op == "const" else "count_some", label)
        return self._phrase(expr.data, self.name(body, {**frames, first.data.depth: members.inner}))

    def _operand(self, expr: Expr, frames: Frames) -> str:
        name = self.name(expr, frames)
        return f"({name})" if expr.op in ("arithmetic", "aggregate", "call") else name

    def name(self, expr: Expr, frames: Frames) -> str:
        if expr.op == "load":
            return self._fact(frames[expr.data[0]][expr.data[1]], is_own=not expr.data[0])
        if expr.op == "via":
            depth, position, inner = expr.data
            return self.name(expr.args[0], {**frames, inner: frames[depth][position].inner})
        if expr.op == "const":
            return value_text(expr.data, expr.type, self.lang)
        if expr.op == "arithmetic":
            return f" {_SIGNS.get(expr.data, expr.data)} ".join(self._operand(part, frames) for part in expr.args)
        if expr.op == "aggregate" and expr.data in PHRASES:
            return self._aggregate(expr, frames)
        if expr.op == "call" and expr.data == "bar_count" and len(expr.args) > 1 and expr.args[1].op == "const":
            # Thinner bars are not counted, so five of them would otherwise read as "number of bars: 0".
            least = value_text(expr.args[1].data, expr.args[1].type._replace(unit="mm"), self.lang)
            return say("thick_bars", self.lang, self.name(expr.args[0], frames), least, phrases=PHRASES)
        if expr.op == "call" and expr.data in PHRASES:
            return self._phrase(expr.data, self.name(expr.args[0], frames))
        if expr.op == "call" and expr.data == "abs":
            return f"|{self.name(expr.args[0], frames)}|"
        if expr.op == "if":
            # Only a name that holds on either branch is safe. A constant is what a filter leaves of a member.
            names = {self.name(part, frames) for part in expr.args[1:] if part.op != "const"}
            if len(names) == 1:
                return names.pop()
        raise _NoNameError


def measured_name(finding: Finding, expr: Expr, lang: str) -> str:
    """Such as "width", "bars, area" or "height (storey) / thickness"."""
    try:
        name = _Namer(finding, lang).name(expr, {0: finding.step.slots})
    except _NoNameError:
        name = ""
    fits = name and expr.op != "const" and (expr.op == "load" or len(name) <= _LONGEST)
    return name if fits else say("computed", lang, phrases=PHRASES)


def is_named(finding: Finding, expr: Expr, lang: str) -> bool:
    return measured_name(finding, expr, lang) != say("computed", lang, phrases=PHRASES)
