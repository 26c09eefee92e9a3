"""The workbench in Chromium, served by the command as a user starts it."""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support import example
from tests.workbench.opening import contents, copy_of, feeder, run, value

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
pytestmark = pytest.mark.skipif(not (CHROMIUM or os.environ.get("CI")), reason="Chromium is not installed")
expect.set_options(timeout=30_000)
MIDDLE = """line => {
  const point = line.getPointAtLength(line.getTotalLength() / 2).matrixTransform(line.getScreenCTM());
  return [point.x, point.y];
}"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@contextmanager
def opened(browser, folder, *options):
    """The page. It must ask nothing of any other address, and raise no error."""
    command = [sys.executable, "-m", "protstudy", "open", str(folder), "--no-browser", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=folder.parent) as server:
        try:
            address, asked, errors = server.stdout.readline().strip(), [], []
            assert address.startswith("http://127.0.0.1:")
            page = browser.new_page(viewport={"width": 1500, "height": 950})
            page.on("request", lambda request: asked.append(request.url))
            page.on("pageerror", errors.append)
            page.on("console", lambda message: errors.extend([message.text] * (message.type == "error")))
            page.goto(address)
            yield page
            assert errors == []
            assert [url for url in asked if not url.startswith(address)] == []
            page.context.close()
        finally:
            server.send_signal(signal.SIGINT if os.name == "posix" else signal.SIGTERM)


def test_a_dial_is_spoilt_and_undone_and_a_dragged_curve_reaches_the_next_run(browser, tmp_path):
    folder = copy_of("plant", tmp_path)
    before, dial = contents(folder), value(example("plant"), "R7", "51", "dial")
    with opened(browser, folder, "--lang", "en") as page:
        failures, field = page.locator("[data-count=fail]"), page.get_by_label("R7 51, Dial")
        expect(failures).to_have_text("0 fail")
        page.locator("#sheets [data-kind=device][data-name=R7]").click()
        margin = page.locator('details[data-key="margin:R8:R7"]')
        expect(margin.locator(".verdict")).to_have_text("pass")

        field.fill("0.9")
        field.press("Enter")
        expect(margin.locator(".verdict")).to_have_text("fail")
        expect(page.locator("#sheets .fail[data-name=R8]")).to_be_visible()
        margin.locator("summary").click()
        expect(margin).to_contain_text("Remedy")

        page.get_by_role("button", name="Undo").click()
        expect(failures).to_have_text("0 fail")
        expect(field).to_have_value(f"{dial:g}")

        expect(page.locator("body.busy, #plot.stale")).to_have_count(0)
        x, y = page.locator('#grips [data-device=R7][data-function="51"]').evaluate(MIDDLE)
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(x, y - 45, steps=4)
        expect(margin.locator(".verdict")).to_have_text("fail")  # while the curve is still held
        page.mouse.up()
        expect(page.locator("body.busy, #plot.stale, .held")).to_have_count(0)
        dragged = float(field.input_value())
        assert dragged > dial
        assert round(dragged, 2) == dragged  # the relay's dial moves in hundredths
        assert contents(folder) == before

        field.fill("0.7 s")  # left without Enter, by the click that would save
        page.get_by_role("button", name="Save settings").click()
        expect(page.locator("#notice")).to_contain_text("is not a number")
        expect(page.locator("body.busy")).to_have_count(0)
        assert contents(folder) == before

        shown = int(failures.inner_text().split()[0])
        page.get_by_role("button", name="Save settings").click()
        expect(page.locator("#notice")).to_contain_text("Saved in settings.csv")
    study = run(folder)
    assert value(study, "R7", "51", "dial") == dragged
    assert (study.checks.verdict == "fail").sum() == shown


def test_the_page_follows_the_folder_and_builds_the_report_in_spanish(browser, tmp_path):
    folder = feeder(tmp_path / "feeder")
    (folder / "study.yaml").write_text("frequency_hz: 50\nlanguages: [es]")
    (folder / "templates").mkdir()
    (folder / "templates" / "report.html").write_text("<title>Short</title><p>{{ study.fingerprint }}</p>")
    with opened(browser, folder, "--lang", "es") as page:
        page.locator("#sheets [data-kind=bus][data-name=A]").first.click()
        expect(page.locator("#panel")).to_contain_text("5,774")  # 200 MVA / (√3 × 20 kV)

        (folder / "sources.csv").write_text("id,bus,sc3_mva\nGRID,A,<b>many</b>")
        expect(page.locator("#problems")).to_contain_text("sources.csv, fila 2, columna sc3_mva")
        expect(page.locator("#problems")).to_contain_text("<b>many</b>")
        expect(page.locator("#panel")).to_contain_text("5,774")

        (folder / "sources.csv").write_text("id,bus,sc3_mva\nGRID,A,400")
        expect(page.locator("#panel")).to_contain_text("11,547")
        expect(page.locator("#problems")).to_have_count(0)

        with page.context.expect_event(
            "response", lambda each: each.url.endswith(".pdf"), timeout=90_000
        ) as pdf:
            page.get_by_role("button", name="Generar informe").click()
            expect(page.locator("#building progress")).to_be_visible()
        assert pdf.value.headers["content-type"] == "application/pdf"
        expect(page.locator("#building")).to_contain_text("report.es.pdf")

        (folder / "sources.csv").write_text("id,bus,sc3_mva\nGRID,A,300")
        expect(page.locator("#building")).to_contain_text("otros datos o ajustes")
    assert (tmp_path / "output" / "feeder" / "report.es.pdf").read_bytes().startswith(b"%PDF")
