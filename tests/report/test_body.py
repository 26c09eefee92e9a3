"""Every example's body speaks as an engineer does, and each margin can be worked out from its row."""

import re

import pytest
from lxml import html

from protstudy.language import Language
from protstudy.project.schema import TABLES
from tests.report.reading import BROKEN, chapter, report_of, words_of
from tests.support import ROOT, example

EXAMPLES = sorted(path.name for path in (ROOT / "projects").iterdir() if path.is_dir())
PROGRAM_WORDS = re.compile(
    r"\w@\w|\b[a-z0-9]+_[a-z0-9_]+\b|\.(?:csv|yaml|xlsx|json)\b|\b(?:3ph|llg?|lg|open[12])\b"
)
# IEC 60255-151, and IEEE C37.112: k, α and c of t = dial·(k / (M^α − 1) + c).
CURVES = {"IEC-SI": (0.14, 0.02, 0), "IEC-VI": (13.5, 1, 0), "IEC-EI": (80, 2, 0)}


def body_of(name, code):
    """The words of all that comes before the annexes, its figures' included."""
    document = report_of(name, code)
    body = document.html.partition('<h1 id="annex_')[0]
    figures = (document.figures[each] for each in re.findall(r'src="figures/([^"]+)\.svg"', body))
    return " ".join(map(words_of, (body, *figures)))


@pytest.mark.parametrize("code", ["es", "en"])
@pytest.mark.parametrize("name", EXAMPLES)
def test_no_id_of_the_program_is_left_in_the_body(name, code):
    study, body = example(name), body_of(name, code)
    assert PROGRAM_WORDS.findall(body) == []
    assert BROKEN.findall(body) == []
    ids = {check.id for check in study.findings} | {
        scenario.name for scenario in study.project.options.scenarios
    }
    ids |= {check.check for check in study.findings} - {"short-time", "arc-flash"} | set(TABLES)
    # An id that is a plain word of the language, such as "margin" or "normal", cannot be told from prose.
    ids = {each for each in ids if not each.isalpha()} if code == "en" else ids - {"normal", "base"}
    prose = re.sub(r"Carson\. [^.]*|[\w-]+ (?:check|current)\b", "", body)
    assert sorted(each for each in ids if re.search(rf"(?<![\w-]){re.escape(each)}(?![\w-])", prose)) == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_summary_and_the_conclusions_give_one_judgement(name):
    page = report_of(name, "en").html
    headline = html.fromstring(page).find_class("headline")[0].text_content()
    assert headline in chapter(page, "conclusions")
    assert not re.search(r"\b\d+ checks\b", chapter(page, "summary") + chapter(page, "conclusions"))
    failed = [check for check in example(name).findings if check.verdict == "fail" and not check.accepted]
    assert all(check.subject in chapter(page, "conclusions") for check in failed)


def margin_rows(name):
    """Each pair's row of the printed table, with the rows of its switching intervals."""
    (table,) = html.fromstring(report_of(name, "en").html).xpath(
        "//table[contains(thead/tr[@class='caption'], 'Grading margins')]"
    )
    pairs = []
    for row in table.xpath("tbody/tr[count(td) > 1]"):
        cells = [" ".join(cell.text_content().split()) for cell in row]
        pairs.append([cells]) if cells[7] else pairs[-1].append(cells)
    return pairs


def time_by_hand(setting, current_a):
    """`None` for what is not one inverse curve of IEC."""
    found = re.fullmatch(r"\S+: ([\d.]+) A, (IEC-\w\w), dial ([\d.]+)", setting)
    if not found:
        return None
    (k, alpha, c), multiple = CURVES[found[2]], min(float(current_a) / float(found[1]), 30)
    return float(found[3]) * (k / (multiple**alpha - 1) + c) if multiple > 1 else float("inf")


@pytest.mark.parametrize("name", ["plant", "ring"])
def test_each_margin_follows_from_its_row(name):
    redone = 0
    for first, *intervals in margin_rows(name):
        for column in (1, 4):
            setting, current_a, printed_s = first[column : column + 3]
            if not intervals:
                time_s = time_by_hand(setting, current_a) if current_a != "—" else None
            else:
                time_s = time_through(setting, [row[column : column + 2] for row in intervals if row[column]])
            if time_s and printed_s != "∞":
                assert float(printed_s) == pytest.approx(time_s, rel=0.01, abs=0.001), first
                redone += 1
        if "∞" not in first[3] + first[6] + first[7] and first[7].endswith(" s"):
            assert float(first[7][:-2]) == pytest.approx(float(first[3]) - float(first[6]), abs=0.0016), first
    assert redone >= 18


def time_through(setting, intervals):
    """The disc travels 1/t each second, with the t of each interval's current."""
    starts_s = [float(found[1]) if (found := re.search(r"([\d.]+) s", when)) else 0 for when, _ in intervals]
    left = 1.0
    for (_, current_a), start_s, end_s in zip(
        intervals, starts_s, [*starts_s[1:], float("inf")], strict=True
    ):
        whole_s = time_by_hand(setting, current_a)
        if whole_s is None:
            return None
        if left * whole_s <= end_s - start_s:
            return start_s + left * whole_s
        left = 1.0 if whole_s == float("inf") else left - (end_s - start_s) / whole_s
    return None


def sheet_of(name, device):
    sheets = html.fromstring(report_of(name, "en").html).find_class("setting-sheet")
    (sheet,) = (each for each in sheets if each.find("h2").text_content().endswith(f" {device}"))
    return words_of(html.tostring(sheet, encoding="unicode"))


def test_a_directional_sheet_has_all_that_is_needed_to_set_and_test_it():
    sheet = sheet_of("plant", "R3A")
    assert all(
        words in sheet for words in ("67 IEC-SI", "67N IEC-SI", "5500/√3", "From bus 4 into C1", "±85")
    )
    assert " 51 " not in sheet and " 50 " not in sheet
    # 1260 A on 1500/5 is 4.2 A. At twice that, dial 0.05 gives 0.05 × 0.14 / (2^0.02 − 1) = 0.501 s.
    assert "1260 4.200" in sheet and "8.400 A 0.501" in sheet and "at 225° 8.400 A no trip" in sheet


def test_a_relays_own_time_is_not_printed_as_a_delay():
    sheet = sheet_of("plant", "R8")
    assert re.search(r"50 Definite time [\d. ]+— 0 0.02 ", sheet)
    assert "No intentional delay" in sheet


def test_what_reclosing_assumes_is_on_the_sheet():
    relay, recloser = (sheet_of("cerro8", name) for name in ("RELE", "REC"))
    assert "Reclosing is started only by 50 and 50N" in relay
    assert re.search(r"51N IEC-\w+ .* 1–4 ", recloser) and re.search(r"50N Definite time .* 1–2 ", recloser)
    assert all("The reclaim time exceeds" in sheet for sheet in (relay, recloser))


def test_a_restricted_earth_stage_is_in_the_amperes_of_the_side_that_it_compares():
    (row,) = (each for each in example("ring").protection.settings if each.function == "87N")
    assert f"{row.pickup_a / 800:.3f} A" in sheet_of("ring", row.device)  # RMT's CTs are 800/1


def test_a_differential_is_tested_for_stability_from_both_sides():
    # 10 MVA is 128.3 A at 45 kV, on 200/5, and 1049.7 A at 5.5 kV, on 1500/5.
    assert "R2A at 0° 3.208 A together: R3A at 180° 3.499 A no trip" in sheet_of("plant", "R2A")


def test_a_59n_beyond_a_breaker_is_not_given_the_vts_of_the_bus():
    sheet = sheet_of("ring", "RMT")
    assert "110/3 V for the 59N, between the breaker of RAT and T1" in sheet and "at bus AT" not in sheet


def test_an_injection_test_states_its_voltage():
    assert "behind −3·U0, applied at half" in sheet_of("ring", "R1S")
    assert "Test 51V at nominal voltage" in sheet_of("ring", "RG")


def test_nothing_is_made_up_or_advised_for_another_owners_relay():
    assert "Intentional delay" not in sheet_of("customer-substation", "RU")
    assert ["RU", "Line", "LU", "SUB", "51, 50, 51N", "—"] in rows_of(
        "customer-substation", "Functions of each"
    )


def rows_of(name, caption):
    """Those of the first table with these words in its caption."""
    page = html.fromstring(report_of(name, "en").html)
    table = page.xpath("//table[contains(thead/tr[@class='caption'], $caption)]", caption=caption)[0]
    rows = table.xpath("tbody/tr[count(td) > 1]")
    return [[" ".join(cell.text_content().split()) for cell in row] for row in rows]


@pytest.mark.parametrize("name", ["plant", "ring"])
def test_a_limit_is_the_product_that_its_criterion_gives(name):
    rows = rows_of(name, "Criterion, limit and value")
    products = [(re.match(r"([\d.]+) × (?:the load of )?([\d.]+) A", row[2]), row[3]) for row in rows]
    found = [(float(each[1]) * float(each[2]), float(limit.split()[1])) for each, limit in products if each]
    assert len(found) > 10
    assert all(limit == pytest.approx(product, rel=1e-3) for product, limit in found)
    assert not any(row[2].startswith(("1 ×", "This limits")) for row in rows)


def test_a_real_alf_follows_from_its_row():
    for row in rows_of("plant", "Current transformers"):
        alf, (rated, connected, own) = float(row[2][2:4]), map(float, row[3:6])
        assert float(row[8]) == pytest.approx(alf * (rated + own) / (connected + own), rel=0.01)


def test_a_withstand_time_follows_from_the_table_of_limits():
    one_second_a = {row[0]: 1e3 * float(row[-1]) for row in rows_of("plant", "Withstand of conductors")[::-1]}
    for caption, part in (("Conductor damage", "RHV-300-Al"), ("Screen damage", "Copper screen")):
        (row,) = (each for each in rows_of("plant", caption) if each[0].startswith("C1"))
        assert float(row[4].split()[1]) == pytest.approx((one_second_a[part] / float(row[2])) ** 2, rel=0.002)
    assert "limited to 2 s. The duration in IEC 60076-5" in chapter(report_of("ring", "en").html, "damage")


def test_bands_that_meet_have_a_margin_of_zero():
    (row,) = (each for each in rows_of("customer-substation", "Grading margins") if each[0] == "Q0 / Q1")
    assert row[7:9] == ["0.000 s", "≥ 0.000 s"]


def test_a_crossing_below_the_range_checked_is_explained_though_the_pair_fails():
    assert "RC is faster than F1 from" in chapter(report_of("customer-substation", "en").html, "coordination")


def test_the_resistance_detected_is_the_least_of_any_zone():
    """RT's 172.5 A are 996 A to earth at 6 kV, through the delta: under 3,464 V / 996 A = 3.48 Ω."""
    for key in ("summary", "conclusions"):
        assert re.search(
            r"3\.[34]\d? Ω at 6 kV \(RT\)", chapter(report_of("pumping-station", "en").html, key)
        )


def test_a_directional_high_set_goes_by_its_name():
    lines = (
        line
        for each in example("ring").findings
        if each.id.startswith("overreach:R1S")
        for line in each.working
    )
    assert {line.values["function"] for line in lines if line.code == "working.overreach"} <= {
        "67-I",
        "67N-I",
    }
    assert "The 67" in chapter(report_of("ring", "en").html, "coordination")


def test_a_raised_pickup_and_an_unflattened_curve_have_their_figures():
    """IEC very inverse: 9.9 s at 510.3 A over 154.5 A needs 9.9 × (510.3 / 154.5 − 1) / 13.5 = 1.689."""
    text = chapter(report_of("pumping-station", "en").html, "coordination")
    assert "At 154.5 A it would need a time setting of 1.689" in text
    assert "changes, should the curve not flatten" in text


def test_a_load_s_relay_cites_no_line_of_the_ring():
    reasons = [
        Language("en")(each)
        for row in example("ring").protection.settings
        if row.device == "RPA"
        for each in row.reasons
    ]
    assert not re.search(r"\bL\d\b", " ".join(reasons))


def test_a_conductor_s_crossing_is_a_reservation_and_is_explained():
    page = report_of("cerro8", "en").html
    assert "could overheat the conductor of" in chapter(page, "summary")
    assert "The damage curve of 19-20 is crossed below" in chapter(page, "coordination")
    assert "further reservations" in chapter(page, "summary")


def test_a_weak_fault_that_overheats_leaves_its_topic_with_reservations():
    assert "Thermal withstand With reservations" in chapter(report_of("solar-feeder", "en").html, "summary")


def test_a_sheet_tests_each_slope_and_names_a_stage_that_never_acts():
    """At the knee of 3 pu a slope of 25 % trips at 0.75 pu: 3.375 × 240.6 A over CTs of 300/5 is 13.53 A."""
    assert "Slope 1 13.53" in sheet_of("solar-feeder", "RP")
    assert "51N acts only if 50N fails" in sheet_of("solar-feeder", "RI")


def test_the_sensitivity_table_names_a_stage_in_the_neutral():
    assert {"RAT (51G)", "RG (59N)"} <= {row[0] for row in rows_of("ring", "Sensitivity")}


def test_fuses_are_spoken_of_only_where_they_guard_an_element():
    assert "behind a fuse" not in chapter(report_of("plant", "en").html, "conclusions")
    assert "behind a fuse" in chapter(report_of("customer-substation", "en").html, "conclusions")


def test_an_overstressed_generator_reaches_the_summary():
    assert "GB withstands an earth fault" in chapter(report_of("power-station", "en").html, "summary")


@pytest.mark.parametrize(
    ("name", "reservation", "action"),
    [
        ("pumping-station", "undetected by RT (faults at 6 kV)", "Consider a 51G or an 87N"),
        ("solar-feeder", "must act within 1.90 s, before REC recloses", "lengthen the dead time of REC"),
        ("solar-feeder", "fast trip may come first in REC / RP", ""),
        ("cerro8", "which need at least: REC (10 kA)", "Confirm on the nameplate"),
    ],
)
def test_what_a_pass_leaves_out_reaches_the_summary(name, reservation, action):
    summary = chapter(report_of(name, "en").html, "summary")
    assert reservation in summary and action in summary


def test_a_breaking_capacity_that_the_study_chose_is_a_requirement():
    assert "most stressed device is REC" not in chapter(report_of("cerro8", "en").html, "summary")
    assert "it must be at least 10 kA" in sheet_of("cerro8", "REC")


def test_a_sheet_names_the_deviations_accepted():
    assert "Grading margin (RC / RT)" in sheet_of("customer-substation", "RC")


def test_a_close_margin_of_a_device_further_back_is_printed():
    assert "RAT / R1A" in {first[0] for first, *_ in margin_rows("ring")}


def test_fuse_saving_gives_both_times():
    assert "F begins to melt in 0.07463 s at 1753 A, and the fast trip of REC clears in 0.05 s" in chapter(
        report_of("solar-feeder", "en").html, "coordination"
    )


def test_switchgear_stands_a_fault_for_as_long_as_it_lasts():
    # 12.07 kA for the 1.2 s of R2A is 13.2 kA for a second, which 12.5 kA does not cover.
    assert example("plant").tables()["switchgear"].set_index("bus").short_time_ka["4"] == 16


def test_a_soft_starter_holds_its_limit_through_the_dip():
    (feeder,) = (
        each for each in example("pumping-station").protection.motors.values() if each.motor.starter == "soft"
    )
    assert feeder.start_a == pytest.approx((4 * feeder.rated_a,) * 2)
