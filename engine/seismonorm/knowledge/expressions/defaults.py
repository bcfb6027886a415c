"""Finds the defaults that would fail a requirement by themselves. Nobody stated them, so they must be asked for."""

from seismonorm.knowledge.program import Expr

_NONE: frozenset[str] = frozenset()


def _constants(expr: Expr) -> list[object] | None:
    items = expr.args if expr.op == "list" else (expr,)
    return [item.data for item in items] if all(item.op == "const" for item in items) else None


def _of_test(expr: Expr, wanted: bool) -> frozenset[str]:
    """`x == a`, `x != a`, `x in [a, b]` or `x not in [a, b]`."""
    for fact, other in (expr.args, expr.args[::-1]):
        if fact.assumed and (values := _constants(other)) is not None:
            holds = (fact.assumed.value in values) == (expr.data in ("==", True))
            return _NONE if holds == wanted else frozenset({fact.assumed.name})
    return _NONE


def _of_parts(parts: tuple[Expr, ...], wanted: bool, *, each_counts: bool) -> frozenset[str]:
    blamed = [at_fault(part, wanted) for part in parts]
    # Beside a measured alternative, the default only withholds an exception.
    return _NONE.union(*blamed) if each_counts or all(blamed) else _NONE


def at_fault(expr: Expr, wanted: bool = True) -> frozenset[str]:
    """The attributes whose defaults keep the condition from being `wanted`, whatever is measured."""
    if expr.op == "load":
        return frozenset({expr.assumed.name}) if expr.assumed and expr.assumed.value is not wanted else _NONE
    if expr.op in ("not", "via"):
        return at_fault(expr.args[0], wanted != (expr.op == "not"))
    if expr.op in ("and", "or") or (expr.op == "aggregate" and expr.data in ("all", "any")):
        return _of_parts(expr.args, wanted, each_counts=(expr.op == "and" or expr.data == "all") == wanted)
    if expr.op == "each":
        body = expr.args[0]
        is_filtered = body.op == "or" and body.args[0].op == "not"
        return at_fault(body.args[-1] if is_filtered and wanted else body, wanted)
    if expr.op == "if":
        return _of_parts(expr.args[1:], wanted, each_counts=True)
    if expr.op == "in" or (expr.op == "compare" and expr.data in ("==", "!=")):
        return _of_test(expr, wanted)
    return _NONE
