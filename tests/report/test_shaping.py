"""Shaping each text once gives the PDF that WeasyPrint gives by itself."""

import contextlib

import numpy as np

from protstudy.audit import trail
from protstudy.report.document import compose
from protstudy.report.issue import issued
from protstudy.report.pdf import make_pdf
from tests.report.reading import Pdf, cover_only, study_of


def test_it_changes_no_byte(tmp_path, monkeypatch):
    parts = ("sections/summary", "sections/contents", "sections/coordination", "annexes/setting_sheets")
    frame = cover_only() + "".join(f'{{% include "{part}.html" %}}' for part in parts)
    frame += "".join(
        f'<p style="text-align:justify;text-decoration:underline;width:{width}mm">one two three four five</p>'
        for width in (90, 20, 30, 90)
    )
    study = study_of(
        tmp_path,
        files={"templates/report.html": frame},
        loads="id,bus,kva\nD,B,1000",
        devices="id,kind,element,bus,ct_primary_a\nR,relay,L,A,100",
    )
    document = compose(study, trail(study), "es")
    whole = Pdf(make_pdf(document.html, document.assets, (), issued(study.project))[0])
    assert "Intensidades mínima y máxima por el dispositivo" in whole.text  # the key of a plot
    monkeypatch.setattr("protstudy.report.pdf.plain_rules", lambda html: contextlib.nullcontext())
    monkeypatch.setattr("protstudy.report.shaping._Whole", str)
    remembered = make_pdf(document.html, document.assets, (), issued(study.project))
    ours, usual = (
        pdf.document[1].render(scale=4).to_numpy().astype(int) for pdf in (whole, Pdf(remembered[0]))
    )
    assert np.abs(ours - usual).mean() < 1  # of 255: the rules of the summary's tables are where they were
    monkeypatch.setattr("protstudy.report.shaping.KNOWN_VERSIONS", ())
    assert remembered == make_pdf(document.html, document.assets, (), issued(study.project))
