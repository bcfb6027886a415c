"""A rule's conditions as a reader needs them: without those that another one implies."""

from seismonorm.knowledge.expressions.syntax import Node, parse_expression
from seismonorm.knowledge.model import Rule, Table
from seismonorm.knowledge.tables import cells


def conjuncts(text: str) -> tuple[Node, ...]:
    node = parse_expression(text)
    return node.args if node.op == "and" else (node,)


def unplaced(node: Node) -> Node:
    """Without its offsets, so that equal expressions compare equal."""
    return Node(node.op, tuple(map(unplaced, node.args)), node.data)


def _narrows(test: Node, wider: Node) -> bool:
    """As a rule's `x >= 8` does its file's `x >= 7`."""
    if test.op != "compare" or wider.op not in ("compare", "in") or test.args[0] != wider.args[0]:
        return False
    value, bound = test.args[1], wider.args[1]
    if wider.op == "in":
        return bool(test.data == "==" and wider.data and bound.op == "list" and value in bound.args)
    are_figures = value.op == bound.op == "number"
    return are_figures and wider.data == ">=" and test.data in (">=", ">", "==") and value.data.value > bound.data.value


def scope_of(rule: Rule) -> list[Node]:
    tests = list(dict.fromkeys(unplaced(test) for source in rule.scope for test in conjuncts(source.text)))
    return [test for test in tests if not any(_narrows(other, test) for other in tests)]


def _is_mildest_row(table: Table, call: Node, sign: str) -> bool:
    row, *others = call.args
    if row.op != "number" or others != [unplaced(parse_expression(source.text)) for source in table.by[1:]]:
        return False
    try:
        figures = {trail: float(cell.text) for trail, cell in cells(table.rows) if cell.text != "forbidden"}
        own = [(figures[f"{row.data.value:g}", *trail[1:]], figure) for trail, figure in figures.items()]
    except (ValueError, KeyError):
        return False
    return all(mild <= figure if sign == ">=" else mild >= figure for mild, figure in own)


def _is_fallback(rule: Rule, test: Node, tests: list[Node]) -> bool:
    """Whether it repeats another test with the table's mildest row, which only serves while the row is unknown."""
    if test.op != "compare" or test.data not in (">=", "<="):
        return False
    measured, limit = test.args
    is_adjusted = limit.op == "arithmetic" and limit.data in "*+"
    call = limit.args[0] if is_adjusted else limit
    if call.op != "call" or call.data not in rule.tables:
        return False
    bare = Node("name", (), call.data)
    twin = test._replace(args=(measured, limit._replace(args=(bare, limit.args[1])) if is_adjusted else bare))
    return twin in tests and _is_mildest_row(rule.tables[call.data], call, test.data)


def body_of(rule: Rule) -> list[Node]:
    """The tests of a requirement, all of which must hold; or the one expression of a derived fact."""
    if rule.body is None:
        return []
    if rule.fact:
        return [parse_expression(rule.body.text)]
    tests = [unplaced(test) for test in conjuncts(rule.body.text)]
    return [test for test in tests if not _is_fallback(rule, test, tests)]
