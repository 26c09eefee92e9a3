"""The 400 V example of IEC TR 60909-4, with its data and impedances as quoted in rwl/iec60909 on GitHub.

The currents are worked by hand from those impedances, and agree with the report's as a model recalls them.
"""

import math

import pytest

import protstudy
from tests.support import write_project


def transformer(name, bus, kva, losses_kw):
    """Both have 4 %, R0 = R and X0 = 0.95·X."""
    ur_pct = 100 * losses_kw / kva
    uk0_pct = math.hypot(ur_pct, 0.95 * math.sqrt(16 - ur_pct**2))
    return f"\n{name},Q,{bus},{kva / 1000},20,0.41,4,{ur_pct},{uk0_pct},{ur_pct},Dyn5"


TABLES = {
    "study": "title: IEC TR 60909-4\nfrequency_hz: 50\nmethod: iec60909\nlv_tolerance_pct: 6\n",
    "buses": "id,kv\nQ,20\nF1,0.4\nT2,0.4\nF2,0.4\nJ,0.4\nF3,0.4",
    "sources": "id,bus,sc3_ka,r_x\nGRID,Q,10,0.1",
    "transformers": "id,hv_bus,lv_bus,mva,hv_kv,lv_kv,uk_pct,ur_pct,uk0_pct,ur0_pct,vector_group"
    + transformer("TA", "F1", 630, 6.5)
    + transformer("TB", "T2", 400, 4.6),
    "lines": "id,from_bus,to_bus,r1_ohm,x1_ohm,r0_ohm,x0_ohm\n"
    + "\n".join(
        f"{name},{ends},{r / 1000},{x / 1000},{r * r0_r / 1000},{x * x0_x / 1000}"
        for name, ends, r, x, r0_r, x0_x in (
            ("L1", "F1,F2", 0.385, 0.395, 3.7, 1.81),
            ("L2", "T2,F2", 0.416, 0.136, 4.23, 1.21),
            ("L3", "F2,J", 5.42, 1.74, 3, 4.46),
            ("L4", "J,F3", 18.52, 14.85, 2, 3),
        )
    ),
}


@pytest.mark.parametrize(
    ("bus", "three_phase_ka", "peak_ka", "earth_ka"),
    [("F1", 34.62, 70.86, 35.71), ("F2", 34.12, 69.07, 34.98), ("F3", 6.94, 10.36, 4.83)],
)
def test_the_currents_are_the_reports(tmp_path, bus, three_phase_ka, peak_ka, earth_ka):
    levels = protstudy.fault_levels(protstudy.load(write_project(tmp_path, **TABLES))).set_index(
        ["bus", "fault"]
    )
    found = levels.ik_ka[bus, "3ph"], levels.ip_ka[bus, "3ph"], levels.ik_ka[bus, "lg"]
    assert found == pytest.approx((three_phase_ka, peak_ka, earth_ka), rel=0.002)
