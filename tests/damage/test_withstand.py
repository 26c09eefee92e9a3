import numpy as np
import pytest

from protstudy.damage import conductor_limit, transformer_limit
from protstudy.project.model import Conductor


@pytest.mark.parametrize(
    ("material", "insulation", "section", "k"),
    [  # the k of IEC 60364-4-43, and the usual ones of bare lines from 80 to 200 °C
        ("cu", "pvc", 95, 115),
        ("cu", "pvc", 400, 103),
        ("cu", "xlpe", 95, 143),
        ("al", "pvc", 95, 76),
        ("al", "epr", 95, 94),
        ("cu", "bare", 95, 129),
        ("acsr", "bare", 95, 84),
    ],
)
def test_conductor_constants(material, insulation, section, k):
    conductor = Conductor(id="c", material=material, insulation=insulation, section_mm2=section)
    limit = conductor_limit(conductor, 2, 200)
    assert limit.k == pytest.approx(k, rel=0.012)
    assert limit.time(2 * k * section) == pytest.approx(1, rel=0.025)


def test_a_conductor_of_unknown_section_has_no_limit():
    assert conductor_limit(Conductor(id="c", material="cu", insulation="bare"), 1, 200) is None


def limit(kva, **more):
    return transformer_limit(kva=kva, phases=3, rated_a=100, kv=20, z_pu=0.05, **more)


def test_transformer_curves():
    # IEEE C57.109: I²t = 1250, and 2 s at the greatest current where faults are frequent.
    assert [limit(kva).category for kva in (500, 501, 5000, 30000, 30001)] == [1, 2, 2, 3, 4]
    assert limit(400).time([2500, 1000, 200]) == pytest.approx([2, 12.5, 1800])
    assert np.isinf(limit(400).time(199))
    assert limit(1000).time_pu([20, 14, 13.9]) == pytest.approx([2, 4.08, 1250 / 13.9**2], rel=1e-3)
    assert limit(1000, frequent=False).time_pu(20) == pytest.approx(1250 / 400)
    assert limit(10000, source_z_pu=0.05).time_pu([10, 5]) == pytest.approx([2, 8])
    assert limit(40000, frequent=False).time_pu(20) == pytest.approx(2)
