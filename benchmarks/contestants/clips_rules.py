"""CLIPS, through clipspy.

Asserting a fact is how CLIPS takes it into its network, so it is timed.
`prepare_loaded` leaves it out, and times only matching the rules against facts that are there, and firing them.
"""

from typing import Any

import clips

from benchmarks.contestants import Runner, Violations, flat

_RULES = """
category (building (id ?b) (bond ?r)) (site (seismicity ?s))
  => (assert (category ?b (if (>= ?r 180) then 1 else 2) ?s))
limits (category ?b ?c ?s) (table ?c ?s ?pier ?spacing ?opening ?percent)
  => (assert (limits ?b ?pier ?spacing ?opening ?percent))
main (limits ?b ?pier ? ?opening ?percent) (wall (id ?w) (building ?b) (bearing ?x) (exterior ?y&:(> (+ ?x ?y) 0)))
  => (assert (main (wall ?w) (pier ?pier) (opening ?opening) (percent ?percent)))
seam-width (seam (id ?e) (width ?w) (left ?l) (right ?r)) (compartment (id ?l) (height ?a))
  (compartment (id ?r) (height ?b)) (test (< ?w (+ 10 (* 20 (div (+ (max ?a ?b) 4999) 5000))))) => FAIL
masonry-storey-height (site (seismicity ?s)) (by-site ?s ?most ?) (storey (id ?e) (height ?h&:(> ?h ?most))) => FAIL
masonry-wall-slenderness (main (wall ?e)) (wall (id ?e) (storey ?s) (thickness ?t))
  (storey (id ?s) (height ?h&:(> ?h (* 12 ?t)))) => FAIL
cross-wall-spacing (limits ?b ? ?most ? ?) (bay (id ?e) (building ?b) (spacing ?x&:(> ?x ?most))) => FAIL
pier-width (main (wall ?w) (pier ?least))
  (pier (id ?e) (wall ?w) (corner 0) (reinforced 0) (width ?x&:(< ?x ?least))) => FAIL
corner-pier-width (main (wall ?w) (pier ?least))
  (pier (id ?e) (wall ?w) (corner 1) (reinforced 0) (width ?x&:(< ?x (+ ?least 250)))) => FAIL
pier-to-opening (main (wall ?w) (percent ?p)) (pier (id ?e) (wall ?w) (width ?x) (left ?l) (right ?r))
  (opening (id ?l) (width ?a)) (opening (id ?r) (width ?b&:(< (* 100 ?x) (* ?p (max ?a ?b))))) => FAIL
opening-width (main (wall ?w) (opening ?most)) (opening (id ?e) (wall ?w) (width ?x&:(> ?x ?most))) => FAIL
belt-concrete (belt (id ?e) (strength ?x&:(< ?x 15))) => FAIL
belt-bars (site (seismicity ?s)) (by-site ?s ? ?least)
  (belt (id ?e) (bars ?n) (diameter ?d&:(or (< ?n 4) (< ?d ?least)))) => FAIL
"""


def _environment(document: dict[str, Any]) -> tuple[Any, flat.Rows]:
    environment, facts = clips.Environment(), flat.flatten(document)
    environment.build("(deftemplate main (slot wall) (slot pier) (slot opening) (slot percent))")
    environment.build("(deftemplate violation (slot rule) (slot element))")
    for kind, rows in facts.items():
        environment.build(f"(deftemplate {kind} {' '.join(f'(slot {key})' for key in rows[0])})")
    for level in flat.STOREY:
        environment.assert_string(f"(by-site {level} {flat.STOREY[level]} {flat.BAR[level]})")
        for category in flat.PIER:
            limits = flat.PIER[category], flat.SPACING[category], flat.OPENING, flat.PERCENT_OF_OPENING
            environment.assert_string(f"(table {category} {level} {' '.join(str(table[level]) for table in limits)})")
    return environment, facts


def _add_rules(environment: Any) -> None:
    for rule in _RULES.strip().replace("\n  ", " ").splitlines():
        action = f"(assert (violation (rule {rule.split()[0]}) (element ?e)))"
        environment.build(f"(defrule {rule.replace('FAIL', action)})")


def _add_facts(environment: Any, facts: flat.Rows) -> None:
    # About ten times as quick as asserting or loading the facts as text.
    for kind, rows in facts.items():
        template = environment.find_template(kind)
        for row in rows:
            template.assert_fact(**row)


def _violations(environment: Any) -> Violations:
    _add_rules(environment)
    environment.run()
    return {(fact["rule"], fact["element"]) for fact in environment.find_template("violation").facts()}


def prepare(document: dict[str, Any]) -> Runner:
    environment, facts = _environment(document)

    def run() -> Violations:
        _add_facts(environment, facts)
        return _violations(environment)

    return run


def prepare_loaded(document: dict[str, Any]) -> Runner:
    environment, facts = _environment(document)
    _add_facts(environment, facts)
    return lambda: _violations(environment)
