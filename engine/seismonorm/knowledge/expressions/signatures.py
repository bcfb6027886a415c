"""The typing rules of operators and functions."""

from collections.abc import Sequence

from seismonorm.analysis.registry import METHODS
from seismonorm.knowledge.expressions.syntax import ExpressionError
from seismonorm.knowledge.program import Expr
from seismonorm.knowledge.types import ANY, BOOLEAN, COUNT, NUMBER, UNLIMITED, ValueType
from seismonorm.quantities.units import DIMENSIONLESS, combine, parse_unit

AGGREGATES = ("min", "max", "sum", "count", "any", "all")
_PLAIN = ("exp", "ln", "log10", "sin", "cos", "tan", "atan")
_WHOLE = ("ceil", "floor", "round")
_BARS = {"bar_area": "cm2", "bar_diameter": "mm", "largest_bar": "mm"}
FUNCTIONS = (*_PLAIN, *_WHOLE, *_BARS, "abs", "sqrt", "interpolate", "bar_count", "size", "range", "permitted")
# What is known of a value short of the value itself.
PARTIAL = ("at_least", "at_most", "one_of")


def quantity(unit: str, rank: int = 0, sign: str = "any") -> ValueType:
    return ValueType("number", parse_unit(unit).dimension, rank, unit, sign=sign)


def single(kind: ValueType) -> ValueType:
    return kind._replace(rank=0)


def is_wild(expr: Expr) -> bool:
    """`forbidden`, `unlimited`, `not_stated` and a bare 0 fit any dimension."""
    return expr.type.base == "any" or (expr.op == "const" and expr.data == 0 and expr.type.notation == "integer")


def fits(given: ValueType, wanted: ValueType) -> bool:
    if given == UNLIMITED:
        return wanted.base in ("number", "any") and not wanted.rank
    if "any" in (given.base, wanted.base):
        return True
    if (given.base, given.dimension, given.rank) != (wanted.base, wanted.dimension, wanted.rank):
        return False
    if {given.notation, wanted.notation} == {"grade", "concrete_class"}:
        return False
    return {*given.choice_names} <= {*wanted.choice_names}


def require(expr: Expr, wanted: ValueType, what: str) -> None:
    if not fits(expr.type, wanted) and not (is_wild(expr) and wanted.base == "number" and not wanted.rank):
        raise ExpressionError(f"{what} must be {wanted.describe()}, but is {expr.type.describe()}")


def common_type(exprs: Sequence[Expr], what: str, *, by_item: bool = False) -> ValueType:
    """The one type that all of `exprs` have, shown like the first that says how."""
    kinds = [single(e.type) if by_item else e.type for e in exprs if not is_wild(e)]
    numeric = [single(e.type) for e in exprs if is_wild(e) and (e.type.base == "number" or e.type == UNLIMITED)]
    if not kinds:
        return max(numeric, key=lambda kind: kind.base == "number", default=ANY)
    widest = max(kinds, key=lambda kind: len(kind.choices))
    if numeric and (widest.rank or widest.base != "number"):
        raise ExpressionError(f"{what} do not match: {widest.describe()} and a number")
    for kind in kinds:
        if not fits(kind, widest):
            raise ExpressionError(f"{what} do not match: {widest.describe()} and {kind.describe()}")
    if widest.base != "number":
        return widest
    notations = [kind.notation for kind in kinds]
    marked = next((n for n in notations if n not in ("", "integer")), "integer" if all(notations) else "")
    unit = next((kind.unit for kind in kinds if kind.unit), "")
    sign = "any" if any(kind.sign == "any" for kind in kinds) else "non_negative"
    return ValueType("number", widest.dimension, widest.rank, unit, marked, sign)


def _numbers(name: str, args: Sequence[Expr]) -> None:
    for argument in args:
        if argument.type.base not in ("number", "any"):
            raise ExpressionError(f"{name} needs numbers, not {argument.type.describe()}")


def _constant(expr: Expr) -> float | None:
    if expr.op == "const" and isinstance(expr.data, float):
        return expr.data
    parts = [_constant(argument) for argument in expr.args]
    if expr.op == "arithmetic" and expr.data == "/" and parts[0] is not None and parts[1]:
        return parts[0] / parts[1]
    return -parts[0] if expr.op == "negate" and parts[0] is not None else None


def arithmetic_type(sign: str, left: Expr, right: Expr) -> ValueType:
    _numbers(repr(sign), (left, right))
    a, b = left.type, right.type
    if a.rank and b.rank and a.rank != b.rank:
        raise ExpressionError("a list and a matrix cannot be combined item by item")
    rank = max(a.rank, b.rank)
    if sign in "+-":
        kind = common_type((left, right), f"the two sides of {sign!r}", by_item=True)._replace(rank=rank)
        return kind._replace(sign="any") if sign == "-" else kind
    if sign == "^":
        power = _constant(right)
        if any(b.dimension) or (any(a.dimension) and power is None):
            raise ExpressionError("an exponent must be a plain number, and a constant if the base has a dimension")
        return ValueType("number", combine(DIMENSIONLESS, a.dimension, power or 0), rank, sign=a.sign)
    dimension = combine(a.dimension, b.dimension, 1 if sign == "*" else -1)
    # A size scaled by a plain number is still shown in its own unit.
    keeps = [a] if sign == "/" else [a, b]
    unit = next((k.unit for k in keeps if any(dimension) and k.dimension == dimension and k.unit), "")
    notation = "integer" if sign == "*" and a.notation == b.notation == "integer" else ""
    return ValueType("number", dimension, rank, unit, notation, "any" if "any" in (a.sign, b.sign) else "non_negative")


def aggregate_type(name: str, args: Sequence[Expr]) -> ValueType:
    if name in ("count", "any", "all"):
        for argument in args:
            if not fits(single(argument.type), BOOLEAN):
                raise ExpressionError(f"{name} needs conditions or elements, not {argument.type.describe()}")
        return COUNT if name == "count" else BOOLEAN
    _numbers(name, args)
    return common_type(args, f"the arguments of {name}", by_item=True)


def _arity(name: str, args: Sequence[Expr], *counts: int) -> None:
    if len(args) not in counts:
        raise ExpressionError(f"{name} takes {' or '.join(map(str, counts))} argument(s), not {len(args)}")


def _method_type(name: str, args: Sequence[Expr]) -> ValueType:
    method = METHODS[name]
    _arity(name, args, len(method.parameters))
    free = next((a.type for a, (unit, _) in zip(args, method.parameters, strict=True) if unit == "*"), NUMBER)

    def declared(unit: str, rank: int) -> ValueType:
        return ValueType("number", free.dimension, rank, free.unit) if unit == "*" else quantity(unit, rank)

    for position, (argument, (unit, rank)) in enumerate(zip(args, method.parameters, strict=True), 1):
        wanted = (
            declared(unit, rank)._replace(dimension=argument.type.dimension) if unit == "*" else declared(unit, rank)
        )
        require(argument, wanted, f"argument {position} of {name}")
    return declared(*method.result)


def partial_type(name: str, args: Sequence[Expr]) -> ValueType:
    _arity(name, args, 1)
    if args[0].type.rank != (name == "one_of"):
        raise ExpressionError(f"{name} needs {'a list' if name == 'one_of' else 'a single number'}")
    _numbers(name, () if name == "one_of" else args)
    return single(args[0].type)


def function_type(name: str, args: Sequence[Expr]) -> ValueType:
    if name in METHODS:
        return _method_type(name, args)
    _arity(name, args, *{"interpolate": (3,), "bar_count": (1, 2)}.get(name, (1,)))
    first = args[0].type
    if name == "permitted":
        return BOOLEAN
    if name == "size":
        if not first.rank:
            raise ExpressionError("size needs a list")
        return COUNT
    if name == "bar_count" or name in _BARS:
        require(args[0], ValueType("bars"), f"the argument of {name}")
        for diameter in args[1:]:
            require(diameter, quantity("mm"), "the diameter")
        return quantity(_BARS[name], sign="non_negative") if name in _BARS else COUNT
    _numbers(name, args)
    if name == "interpolate":
        require(args[1], first._replace(rank=1), "the second argument of interpolate")
        if args[2].type.rank != 1:
            raise ExpressionError("the third argument of interpolate must be a list")
        return args[2].type._replace(rank=first.rank, notation="")
    if name == "abs":
        return first._replace(sign="non_negative")
    if name == "sqrt":
        return ValueType("number", combine(DIMENSIONLESS, first.dimension, 0.5), first.rank, sign="non_negative")
    require(args[0], NUMBER._replace(rank=0 if name == "range" else first.rank), f"the argument of {name}")
    if name == "range":
        return COUNT._replace(rank=1)
    return ValueType("number", rank=first.rank, notation="integer" if name in _WHOLE else "")
