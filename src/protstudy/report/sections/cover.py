"""The cover: who signs, and the history of revisions."""

from protstudy.project.model import SIGNERS, Signature
from protstudy.report.tables import words
from protstudy.report.writer import Content, Writer

ON_THE_COVER_CHARACTERS = 480
"""A longer text or history, counting 100 for each row, goes on the next page."""


def write(writer: Writer) -> Content:
    options, pick = writer.options, writer.language.pick
    usual = {role: getattr(options, role) for role in SIGNERS}
    listed = {signature.name for signature in options.signatures}
    signatures = [
        *(
            Signature(role=writer.text(f"cover.{role}"), name=name, detail=_licence(writer, role))
            for role, name in usual.items()
            if not listed or (name and name not in listed)
        ),
        *options.signatures,
    ]
    columns = [words("revision"), words("date"), words("description"), words("by")]
    own_text = pick(options.sections.get("cover"))
    length = sum(max(100, 2 * len(pick(revision.description))) for revision in options.revisions)
    return {
        "signatures": [
            {"role": pick(signature.role), "name": signature.name, "detail": pick(signature.detail)}
            for signature in signatures
        ],
        "revisions": writer.table("revisions", options.revisions, columns),
        "text_fits": len(own_text) + 100 * own_text.count("\n") <= ON_THE_COVER_CHARACTERS,
        "revisions_fit": length + 2 * len(own_text) <= ON_THE_COVER_CHARACTERS and len(signatures) <= 3,
    }


def _licence(writer: Writer, role: str) -> str:
    """With its number, or with room to write it."""
    return writer.text("cover.licence", number=writer.options.licences.get(role, ""))
