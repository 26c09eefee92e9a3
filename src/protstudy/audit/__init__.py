"""The audit trail: a study's manifest and fingerprint, and how to verify, explain and compare studies."""

from protstudy.audit.changes import Diff
from protstudy.audit.manifest import Attachment, FileEntry, Trail, trail

__all__ = ["Attachment", "Diff", "FileEntry", "Trail", "trail"]
