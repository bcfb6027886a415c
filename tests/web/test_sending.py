"""The form of decisions, and the page from which the remarks are sent."""

import io

import docx
import pytest

import seismonorm
from seismonorm.reports.wording.numbered import numbered_remarks

SIGNED = {"by": "Reviewer", "date": "2024-05-01"}
QUESTION, DEVIATION = "questions toy wall-tied review", "deviations toy pier-width violation"


@pytest.fixture
def house(house):
    house.write_text(house.read_text().replace("1,2 m", "0.6 m").replace("1.10 m", "0.7 m"))
    return house


def texts(house, pack):
    return [(remark.defect, remark.sheet) for remark in numbered_remarks(seismonorm.check(house, rules=pack), "en")]


def test_one_form_records_several_decisions(send, house, pack):
    form = {f"outcome:{QUESTION}": "met", f"element:{QUESTION}": "W", f"reason:{QUESTION}": "Sheet 7"}
    form |= {f"outcome:{DEVIATION}": "accepted", f"element:{DEVIATION}": "P2", **SIGNED}
    refused = send("review", form)
    assert (refused.status_code, "Sheet 7" in refused.text) == (422, True)
    send("review", form | {"reason": "Calculated"})
    decided = {f.element: f.decision.reason for f in seismonorm.check(house, rules=pack).decided}
    assert decided == {"W": "Sheet 7", "P2": "Calculated"}


def test_the_form_cannot_find_a_violation_met(send, house):
    form = {f"outcome:{DEVIATION}": "met", f"element:{DEVIATION}": "P1", "reason": "Seen", **SIGNED}
    assert send("review", form).status_code == 422
    assert not house.with_name("house.review.yaml").exists()


def test_a_remark_is_reworded_and_given_back(send, house, pack):
    ((first, _),) = texts(house, pack)
    key = "toy/pier-width"
    send("remarks", {f"was:defect:{key}": first, f"defect:{key}": first, f"sheet:{key}": "7"})
    assert first not in house.with_name("house.review.yaml").read_text()
    send("remarks", {f"was:defect:{key}": first, f"defect:{key}": "Too narrow"})
    assert texts(house, pack) == [("Too narrow", "7")]
    send("remarks", {f"was:defect:{key}": "Too narrow", f"defect:{key}": ""})
    assert texts(house, pack) == [(first, "7")]


def test_a_remark_of_ones_own_is_added_and_deleted(send, client, house, pack):
    assert send("remarks", {"own:defect:": "", "own:sheet:": "3"}).status_code == 422
    send("remarks", {"own:defect:": "<i>No sections</i>", "own:sheet:": "3"})
    assert texts(house, pack)[1:] == [("<i>No sections</i>", "3")]
    assert "<i>" not in client.get("/remarks/house.yaml").text
    send("remarks", {"own:defect:r1": "<i>No sections</i>", "delete:r1": "on"})
    assert len(texts(house, pack)) == 1


def test_an_attached_norm_is_shown_and_quoted(client):
    def attach(content):
        return client.post("/norm-text/house.yaml", data={"norm": "toy", "file": (io.BytesIO(content), "toy.txt")})

    assert attach(b"Another document").status_code == 422
    assert attach(b"1 A pier is a metre wide at the least.\n\n2 A wall is tied to the next one.\n").status_code == 303
    assert all("a metre wide" in client.get(f"/{page}/house.yaml").text for page in ("audit", "review", "remarks"))
    for query, is_quoted in (("", False), ("?quote=1", True)):
        document = docx.Document(io.BytesIO(client.get(f"/report/docx/house.yaml{query}").data))
        assert ("a metre wide" in "".join(document.element.xpath("//w:t/text()"))) == is_quoted
