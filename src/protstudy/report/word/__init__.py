"""The report as an editable Word document, made from the same HTML as the PDF."""

from protstudy.report.word.working_copy import make_docx

__all__ = ["make_docx"]
