"""Violations as BCF 2.1 topics, each selecting its elements in the IFC model."""

import io
import re
import uuid
import zipfile
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from xml.etree import ElementTree

from seismonorm.errors import InputError, Place
from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import ADVISORY, VIOLATION
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording import record
from seismonorm.reports.wording.markup import clean
from seismonorm.reports.wording.remarks import Group, decision_text, question, sentence
from seismonorm.reports.wording.schedule import exceptions, readings, schedule
from seismonorm.reports.wording.show import clause_text, named_text, norm_text
from seismonorm.reports.wording.words import Phrases, say
from seismonorm.review.decisions import ACCEPTED

PHRASES: Phrases = {
    "unmet": ("{0}. Not met: {1}", "{0}. Не выполнено условие: {1}", "{0}. Не виконано умову: {1}"),
    "see_record": ("The attached {0} lists the assumptions and what was not checked.", "Допущения и то, что не проверено, перечислены в приложенном файле {0}.", "Припущення й те, що не перевірено, наведено в доданому файлі {0}."),
}  # fmt: skip

RECORD = "audit.txt"
_MOST_LINES = 50
_GLOBAL_ID = re.compile(r"[0-3][0-9A-Za-z_$]{21}")
_NAMESPACE = uuid.UUID("6f1d0c52-3b7e-4a39-9d55-0e8c27b4a1f6")
_KINDS = {VIOLATION: ("Error", "C0231C"), ADVISORY: ("Warning", "E69500")}
Node = ElementTree.Element


def _node(tag: str, *children: Node | str, **attributes: str) -> Node:
    """Each text is a line of the node's own."""
    node = Node(tag, attributes)
    node.extend(child for child in children if not isinstance(child, str))
    node.text = "\n".join(clean(child) for child in children if isinstance(child, str)) or None
    return node


def _xml(root: Node) -> bytes:
    ElementTree.indent(root)
    content: bytes = ElementTree.tostring(root, "utf-8", xml_declaration=True)
    return content


def _global_id(element: Element) -> str:
    found: str = element.values.get("global_id", "")
    return found if _GLOBAL_ID.fullmatch(found) else ""


def _selected(element: Element) -> list[str]:
    """A pier or a bay is no object of the model, so the nearest above it stands in.

    Viewers hide openings, so an opening brings its wall along.
    """
    found = [global_id for above in element.lineage() if (global_id := _global_id(above))]
    return found[: 2 if element.kind.name == "opening" and _global_id(element) else 1]


class Archive:
    def __init__(self, audit: Audit, lang: str, full: bool) -> None:
        self.audit, self.lang, self.full = audit, lang, full
        self.files: dict[str, bytes] = {}
        # The same model gives the same topics, so that a tracker updates them on the next import.
        self.model = next(filter(None, map(_global_id, audit.facts.by_id.values())), "")
        self.now = datetime.now(UTC).isoformat(timespec="seconds")

    def _guid(self, *parts: str) -> str:
        return str(uuid.uuid5(_NAMESPACE, ascii((self.model, *parts))))

    def _result(self) -> str:
        return f"{say('result', self.lang)}: {say(self.audit.status, self.lang)}"

    def _record(self) -> Iterator[str]:
        audit, lang = self.audit, self.lang
        yield from (record.subject(audit), self._result(), record.counts_text(audit, lang))
        yield from (record.decisions_text(audit, lang), "")
        yield from (f"{name}: {text}" for name, text in record.sources(audit, lang))
        yield from ("", say("decisions", lang)) if audit.decided else ()
        for finding in audit.decided:
            clause = clause_text(finding.evidence.run.program.norm, finding.definition, lang)
            yield f"- {clause}, {named_text(finding.subject, lang)} — {decision_text(finding, lang)}"
        for section in record.notes(audit, lang, self.full):
            yield from ("", section.title, *(f"- {line}" for line in section.lines))
        yield from ("", say("disclaimer", lang))

    def _description(self, group: Group) -> Iterator[str]:
        lang = self.lang
        yield from (clause_text(group.norm, group.rule, lang), question(group.findings[0], lang))
        # No cap hides a decision.
        shown = [f for n, f in enumerate(group.findings) if self.full or n < _MOST_LINES or f.decision]
        for finding in shown:
            parts = named_text(finding.subject, lang), sentence(finding, lang), decision_text(finding, lang)
            yield " — ".join(filter(None, parts))
        if len(shown) < len(group.findings):
            yield say("more", lang, len(group.findings) - len(shown))
        yield from ("", *exceptions(group, lang), *readings(group, lang), norm_text(group.norm, lang))
        yield from (f"{Path(file.path).name}, SHA-256 {file.sha256}" for file in self.audit.inputs)
        yield say("see_record", lang, RECORD, phrases=PHRASES)

    def _markup(self, guid: str, kind: str, head: list[Node], description: Iterator[str], *rest: Node) -> None:
        models = [Path(file.path).name for file in self.audit.inputs if ".ifc" in Path(file.path).suffix.lower()]
        files = [_node("File", _node("Filename", name), isExternal="true") for name in models]
        topic = _node(
            "Topic",
            *head,
            _node("CreationDate", self.now),
            _node("CreationAuthor", "seismonorm"),
            _node("Description", *description),
            _node("DocumentReference", _node("ReferencedDocument", f"../{RECORD}"), isExternal="false"),
            Guid=guid,
            TopicType=kind,
            TopicStatus="Open",
        )
        header = [_node("Header", *files)] if files else []
        self.files[f"{guid}/markup.bcf"] = _xml(_node("Markup", *header, topic, *rest))

    def _viewpoint(self, guid: str, group: Group) -> Iterator[Node]:
        selected = dict.fromkeys(found for finding in group.findings for found in _selected(finding.subject))
        if not selected:
            return
        view = self._guid(guid, "viewpoint")
        chosen, coloured = ([_node("Component", IfcGuid=found) for found in selected] for _ in range(2))
        components = _node(
            "Components",
            _node("Selection", *chosen),
            _node("Visibility", DefaultVisibility="true"),
            _node("Coloring", _node("Color", *coloured, Color=_KINDS[group.verdict][1])),
        )
        self.files[f"{guid}/viewpoint.bcfv"] = _xml(_node("VisualizationInfo", components, Guid=view))
        yield _node("Viewpoints", _node("Viewpoint", "viewpoint.bcfv"), Guid=view)

    def _topic(self, number: int, group: Group) -> None:
        rule = group.rule
        guid = self._guid(rule.norm, rule.clause, rule.id, group.verdict, group.findings[0].verdict)
        title = say("unmet", self.lang, number, translate(rule.title, self.lang), phrases=PHRASES)
        head = [
            _node("Title", f"{title} ({group.norm.designation}, {say('clause', self.lang, rule.clause)})"),
            _node("Index", str(number)),
            _node("Labels", group.norm.designation),
        ]
        if all(finding.decision and finding.decision.outcome == ACCEPTED for finding in group.findings):
            head.append(_node("Labels", say("decision.accepted", self.lang)))
        self._markup(guid, _KINDS[group.verdict][0], head, self._description(group), *self._viewpoint(guid, group))

    def write(self) -> bytes:
        if not self.model:
            message = "a BCF report selects objects of an IFC model, and this input has no IFC GlobalIds; audit the IFC file, or choose html, docx or xlsx"
            raise InputError(message, Place(self.audit.facts.file))
        self.files["bcf.version"] = _xml(_node("Version", _node("DetailedVersion", "2.1"), VersionId="2.1"))
        self.files[RECORD] = "\r\n".join(map(clean, self._record())).encode("utf-8-sig")
        wanted = (VIOLATION, ADVISORY) if self.full else (VIOLATION,)
        groups = [group for group in schedule(self.audit) if group.verdict in wanted]
        for number, group in enumerate(groups, 1):
            self._topic(number, group)
        if not groups:
            # An archive with no topics would read as a pass, whatever is still undecided.
            self._markup(self._guid("result"), "Info", [_node("Title", self._result())], self._record())
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in self.files.items():
                archive.writestr(name, content)
        return stream.getvalue()


def write(audit: Audit, lang: str, full: bool) -> bytes:
    return Archive(audit, lang, full).write()
