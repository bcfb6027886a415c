"""Violations as BCF 2.1 topics, each selecting its elements in the IFC model."""

import io
import uuid
import zipfile
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from xml.etree import ElementTree

from seismonorm.errors import InputError, Place
from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import ADVISORY, VIOLATION
from seismonorm.records.decisions import ACCEPTED
from seismonorm.reports.bcf.viewpoints import Camera, Vector, View, global_id, selected, views
from seismonorm.reports.plans.levels import drawn_levels
from seismonorm.reports.plans.sheet import short
from seismonorm.reports.wording import record
from seismonorm.reports.wording.contradictions import contradiction_lines
from seismonorm.reports.wording.markup import clean
from seismonorm.reports.wording.numbered import NumberedRemark, numbered_remarks, sheet_text
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.remarks import decision_text
from seismonorm.reports.wording.schedule import exceptions, readings
from seismonorm.reports.wording.show import capital, clause_text, norm_text
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "see_record": ("The attached {0} lists the assumptions and what was not checked.", "Допущения и то, что не проверено, перечислены в приложенном файле {0}.", "Припущення й те, що не перевірено, наведено в доданому файлі {0}."),
}  # fmt: skip

RECORD = "audit.txt"
_MOST_LINES = 50
_LONGEST_TITLE = 160
_NAMESPACE = uuid.UUID("6f1d0c52-3b7e-4a39-9d55-0e8c27b4a1f6")
_KINDS = {VIOLATION: ("Error", "C0231C"), ADVISORY: ("Warning", "E69500"), "": ("Issue", "C0231C")}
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


def _vector(tag: str, vector: Vector) -> Node:
    return _node(tag, *(_node(axis, f"{value:.4f}") for axis, value in zip("XYZ", vector, strict=True)))


def _camera(camera: Camera) -> Iterator[Node]:
    yield _node(
        "OrthogonalCamera",
        _vector("CameraViewPoint", camera.at),
        _vector("CameraDirection", (0, 0, -1)),
        _vector("CameraUpVector", camera.up),
        _node("ViewToWorldScale", f"{camera.size:.2f}"),
    )
    if camera.cut:
        plane = _node("ClippingPlane", _vector("Location", camera.cut), _vector("Direction", (0, 0, 1)))
        yield _node("ClippingPlanes", plane)


class Archive:
    def __init__(self, audit: Audit, lang: str, full: bool) -> None:
        self.audit, self.lang, self.full = audit, lang, full
        self.places, self.levels = Places.of(audit, lang), drawn_levels(audit.facts)
        self.files: dict[str, bytes] = {}
        # The same model gives the same topics, so that a tracker updates them on the next import.
        self.model = next(filter(None, map(global_id, audit.facts.by_id.values())), "")
        self.now = datetime.now(UTC).isoformat(timespec="seconds")

    def _guid(self, *parts: str) -> str:
        return str(uuid.uuid5(_NAMESPACE, ascii((self.model, *parts))))

    def _result(self) -> str:
        return f"{say('result', self.lang)}: {say(self.audit.status, self.lang)}"

    def _record(self) -> Iterator[str]:
        audit, lang = self.audit, self.lang
        yield from (f"{name}: {text}" for name, text in record.title_block(audit, lang))
        yield from (self._result(), record.counts_text(audit, lang))
        yield from (record.decisions_text(audit, lang), "")
        yield from (f"{name}: {text}" for name, text in record.sources(audit, lang))
        yield from ("", say("decisions", lang)) if audit.decided else ()
        for finding in audit.decided:
            clause = clause_text(finding.evidence.run.program.norm, finding.definition, lang)
            yield f"- {clause}, {self.places.full(finding.subject)} — {decision_text(finding, lang)}"
        for section in record.notes(audit, lang, self.full):
            yield from ("", section.title, *(f"- {line}" for line in section.lines))
        yield from ("", say("disclaimer", lang))

    def _description(self, remark: NumberedRemark) -> Iterator[str]:
        lang = self.lang
        yield from filter(None, (*remark.text.splitlines(), capital(sheet_text(remark, lang)), capital(remark.place)))
        # No cap hides a decision.
        shown = [case for n, case in enumerate(remark.cases) if self.full or n < _MOST_LINES or case.finding.decision]
        for finding, figures in shown:
            parts = capital(self.places.full(finding.subject)), figures, decision_text(finding, lang)
            yield " — ".join(filter(None, parts))
        if len(shown) < len(remark.cases):
            yield say("more", lang, len(remark.cases) - len(shown))
        yield from ("", *filter(None, [self.places.note]))
        if group := remark.group:
            yield from (*exceptions(group, lang), *readings(group, lang), norm_text(group.norm, lang))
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

    def _viewpoints(self, guid: str, remark: NumberedRemark) -> Iterator[Node]:
        objects = dict.fromkeys(found for element in remark.elements for found in selected(element))
        for position, view in enumerate(
            [*views(remark, self.levels, self.places, self.full)] or [View()] * bool(objects)
        ):
            suffix = f"-{position + 1}" if position else ""
            name, own = f"viewpoint{suffix}.bcfv", self._guid(guid, f"viewpoint{suffix}")
            chosen, coloured = ([_node("Component", IfcGuid=found) for found in objects] for _ in range(2))
            parts = [_node("Visibility", DefaultVisibility="true")]
            if objects:
                colour = _node("Color", *coloured, Color=_KINDS[remark.verdict][1])
                parts = [_node("Selection", *chosen), *parts, _node("Coloring", colour)]
            camera = _camera(view.camera) if view.camera else ()
            self.files[f"{guid}/{name}"] = _xml(
                _node("VisualizationInfo", _node("Components", *parts), *camera, Guid=own)
            )
            files = [_node("Viewpoint", name)]
            if view.snapshot:
                self.files[f"{guid}/snapshot{suffix}.png"] = view.snapshot
                files.append(_node("Snapshot", f"snapshot{suffix}.png"))
            yield _node("Viewpoints", *files, Guid=own)

    def _topic(self, remark: NumberedRemark) -> None:
        labels, guid = [say("own_remarks", self.lang)], self._guid("own", remark.key)
        if group := remark.group:
            rule, labels = group.rule, [group.norm.designation]
            guid = self._guid(rule.norm, rule.clause, rule.id, group.verdict, group.findings[0].verdict)
            if all(finding.decision and finding.decision.outcome == ACCEPTED for finding in group.findings):
                labels.append(say("decision.accepted", self.lang))
        title = f"{remark.number}. {short(' '.join(remark.defect.split()), _LONGEST_TITLE)}"
        head = [
            _node("Title", f"{title} ({remark.clause})" if remark.clause else title),
            _node("Index", str(remark.number)),
        ]
        head += [_node("Labels", label) for label in labels]
        self._markup(guid, _KINDS[remark.verdict][0], head, self._description(remark), *self._viewpoints(guid, remark))

    def write(self) -> bytes:
        if not self.model:
            message = "a BCF report selects objects of an IFC model, and this input has no IFC GlobalIds; audit the IFC file, or choose html, docx or xlsx"
            raise InputError(message, Place(self.audit.facts.file))
        self.files["bcf.version"] = _xml(_node("Version", _node("DetailedVersion", "2.1"), VersionId="2.1"))
        self.files[RECORD] = "\r\n".join(map(clean, self._record())).encode("utf-8-sig")
        remarks = [r for r in numbered_remarks(self.audit, self.lang) if self.full or r.verdict != ADVISORY]
        for remark in remarks:
            self._topic(remark)
        if clashes := contradiction_lines(self.audit, self.lang):
            title = _node("Title", say("contradictions", self.lang))
            self._markup(self._guid("contradictions"), "Warning", [title], iter(clashes))
        if not any(remark.group for remark in remarks):
            # An archive with no topics would read as a pass, whatever is still undecided.
            self._markup(self._guid("result"), "Info", [_node("Title", self._result())], self._record())
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in self.files.items():
                archive.writestr(name, content)
        return stream.getvalue()


def write(audit: Audit, lang: str, full: bool) -> bytes:
    return Archive(audit, lang, full).write()
