"""Reads a pandapower network. A bus's id is its index, and an element's is its table and index: line3."""

import logging
import math
import re
import warnings
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

import pandapower
import pandas as pd

from protstudy.importers.builder import Builder, sequence_ohms
from protstudy.importers.comparison import Imported
from protstudy.importers.pandapower_devices import add_devices
from protstudy.importers.pandapower_faults import WITH_INVERTERS, fault_currents
from protstudy.project.draft import Draft
from protstudy.project.model import Cell
from protstudy.project.problems import ProjectError, problem
from protstudy.project.vector_group import lone_earthed_star, parse

Row = Mapping[str, Any]

_NO_EQUIPMENT = re.compile(
    r"res_.*|_.*|.*geodata|.*_cost|measurement|group|controller|protection|.*characteristic.*|.*curve.*"
)
_BUS_COLUMNS = ("bus", "from_bus", "to_bus", "hv_bus", "mv_bus", "lv_bus")
_PAIRS = {"hv_mv": "hv", "mv_lv": "mv", "hv_lv": "lv"}  # pandapower names a pair of windings by one of them
_FEEDING = ("asymmetric_sgen", "dcline")
_SWITCHED = {"l": "line", "t": "trafo", "t3": "trafo3w"}
_POWERS = (("p", "mw"), ("q", "mvar"))
_SOURCE_KA = 20.0
_ZERO_OVER_POSITIVE = 3.0
_SUBTRANSIENT_PU = 0.2


def read(path: Path) -> Imported:
    logging.getLogger("pandapower").setLevel(logging.CRITICAL)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            net = pandapower.from_json_string(path.read_text(encoding="utf-8-sig"), convert=True)
        if not isinstance(net, pandapower.pandapowerNet) or net.bus.empty:
            raise ValueError("no pandapower network with buses")
        importer = _Importer(net)
        draft, buses = importer.draft(path.stem), tuple(importer.kv)
        return Imported(draft, "pandapower", partial(fault_currents, net), buses, (), WITH_INVERTERS)
    except Exception as error:  # pandapower has no error of its own for a file that it cannot read
        raise ProjectError([problem(Cell(path.name), "bad_model", reason=str(error))]) from None


def _with_magnetising(row: Row) -> tuple[float, float]:
    """Z0 and R0 in per cent from the earthed side of a Yyn: leakage and magnetising branch in series."""
    uk0, ur0 = (
        row.get("vk0_percent") or row["vk_percent"],
        row.get("vkr0_percent") or row.get("vkr_percent", 0),
    )
    angle = complex(row.get("mag0_rx", 0), 1)
    z0 = complex(ur0, math.sqrt(uk0**2 - ur0**2)) + uk0 * row["mag0_percent"] / 100 * angle / abs(angle)
    return abs(z0), z0.real


class _Importer:
    def __init__(self, net: Any) -> None:
        self.net, self.out = net, Builder()
        self.kv: dict[str, float] = {}
        self.opened: set[tuple[str, str]] = set()
        self.own_bus: dict[tuple[str, str], str] = {}
        self.added: set[str] = set()

    def draft(self, title: str) -> Draft:
        readers: dict[str, Callable[[str, Row], None]] = {
            "bus": self.bus,
            "switch": self.switch,
            "ext_grid": self.grid,
            "line": self.line,
            "impedance": self.impedance,
            "trafo": self.transformer,
            "trafo3w": self.three_windings,
            "gen": self.generator,
            "sgen": self.static_generator,
            "motor": self.motor,
            "load": self.load,
            "asymmetric_load": self.asymmetric_load,
            "storage": self.storage,
            "ward": partial(self.ward, "ward"),
            "xward": partial(self.ward, "xward"),
        }
        for table, reader in readers.items():
            for name, row in self.rows(table):
                if all(row[column] in self.kv for column in _BUS_COLUMNS if column in row):
                    reader(name, row)
                else:
                    self.out.leave_out("dead_bus", name)
        add_devices(self.net, self.place, self.out)
        for table, frame in self.net.items():
            if (
                isinstance(frame, pd.DataFrame)
                and table not in readers
                and not _NO_EQUIPMENT.fullmatch(table)
            ):
                for index in frame.index:
                    self.out.leave_out("infeed" if table in _FEEDING else "kind", f"{table}{index}", table)
        return self.out.draft(
            title=self.net.name or title, frequency_hz=float(self.net.f_hz), method="iec60909"
        )

    def rows(self, table: str) -> Iterator[tuple[str, Row]]:
        """Each row without its missing values, and with its buses as ids."""
        for index, row in self.net.get(table, pd.DataFrame()).to_dict("index").items():
            given = {
                k: v
                for k, v in row.items()
                if pd.api.types.is_scalar(v) and pd.notna(v) and v not in ("", "nan", "None")
            }
            buses = {column: str(int(given[column])) for column in _BUS_COLUMNS if column in given}
            yield f"{'' if table == 'bus' else table}{index}", given | buses

    def add(self, table: str, name: str, row: Row, /, **values: Any) -> None:
        self.out.add(table, row.get("in_service", True), id=name, name=row.get("name"), **values)
        self.added.add(name)

    def bus(self, name: str, row: Row) -> None:
        if row.get("in_service", True):
            self.kv[name] = row["vn_kv"]
            self.add("buses", name, row, kv=row["vn_kv"])
        else:
            self.out.leave_out("dead_bus", name)

    def switch(self, name: str, row: Row) -> None:
        other, closed = str(int(row["element"])), row.get("closed", True)
        if row["et"] != "b":
            if not closed:
                self.opened.add((_SWITCHED[row["et"]] + other, row["bus"]))
        elif other not in self.kv:
            self.out.leave_out("dead_bus", name)
        else:
            if row.get("z_ohm"):
                self.out.leave_out("switch_impedance", name)
            self.add("switches", name, row, from_bus=row["bus"], to_bus=other, closed=closed)

    def terminal(self, name: str, bus: str) -> str:
        if (name, bus) in self.opened:
            self.own_bus[name, bus] = self.out.behind_open_switch(name, bus)
        return self.own_bus.get((name, bus), bus)

    def place(self, switch: int) -> tuple[str, str] | None:
        """The element that a switch opens, and its end there."""
        row = self.net.switch.loc[switch]
        name = f"switch{switch}" if row["et"] == "b" else f"{_SWITCHED[row['et']]}{int(row['element'])}"
        end = name, str(int(row["bus"]))
        return (name, self.own_bus.get(end, end[1])) if name in self.added else None

    def grid(self, name: str, row: Row) -> None:
        greatest = row.get("s_sc_max_mva")
        if greatest is None:
            self.out.assume("source_level", name)
            greatest = round(math.sqrt(3) * self.kv[row["bus"]] * _SOURCE_KA, 1)
        if "x0x_max" not in row:
            self.out.assume("source_zero", name)
        if "rx_max" not in row:
            self.out.assume("source_r_x", name)
        r_x, least = row.get("rx_max", 0.1), row.get("s_sc_min_mva")
        r0_x0 = row.get("r0x0_max", r_x)
        if row.get("rx_min", r_x) != r_x or row.get("r0x0_min", r0_x0) != r0_x0:
            self.out.leave_out("minimum_r_x", name)

        def earth_level(sc3_mva: float | None, x0_x1: float | None) -> float | None:
            if sc3_mva is None or x0_x1 is None:
                return None
            z1 = complex(r_x, 1)
            return sc3_mva * 3 * abs(z1) / abs(2 * z1 + x0_x1 * complex(r0_x0, 1))

        self.add(
            "sources",
            name,
            row,
            bus=row["bus"],
            sc3_mva=greatest,
            sc1_mva=earth_level(greatest, row.get("x0x_max")),
            sc3_min_mva=least,
            sc1_min_mva=earth_level(least, row.get("x0x_min", row.get("x0x_max"))),
            r_x=r_x,
            r0_x0=row.get("r0x0_max"),
        )

    def line(self, name: str, row: Row) -> None:
        r1, x1 = row["r_ohm_per_km"], row["x_ohm_per_km"]
        if "r0_ohm_per_km" not in row or "x0_ohm_per_km" not in row:
            self.out.assume("line_zero", name)
        ends = {end: row[end] for end in ("from_bus", "to_bus")}
        connected = row.get("in_service", True) and not all(
            (name, bus) in self.opened for bus in ends.values()
        )
        if connected:
            ends = {end: self.terminal(name, bus) for end, bus in ends.items()}
        if x1 < 0:  # a series capacitor
            z1 = complex(r1, x1)
            z0 = complex(row.get("r0_ohm_per_km", r1), row.get("x0_ohm_per_km", x1))
            ohms = sequence_ohms(*(z * row["length_km"] / row.get("parallel", 1) for z in (z1, z0)))
            self.add("lines", name, {**row, "in_service": connected}, **ends, **ohms)
            return
        self.add(
            "lines",
            name,
            {**row, "in_service": connected},
            **ends,
            kind={"cs": "underground", "ol": "overhead"}.get(row.get("type", "")),
            length_km=row["length_km"],
            parallel=row.get("parallel", 1),
            conductor=self.conductor(row),
            r1_ohm_km=r1,
            x1_ohm_km=x1,
            r0_ohm_km=row.get("r0_ohm_per_km", _ZERO_OVER_POSITIVE * r1),
            x0_ohm_km=row.get("x0_ohm_per_km", _ZERO_OVER_POSITIVE * x1),
            c0_uf_km=row["c0_nf_per_km"] / 1000 if "c0_nf_per_km" in row else None,
            end_temperature_c=row.get("endtemp_degree") or None,
        )

    def conductor(self, row: Row) -> str | None:
        ampacity_a, kind = 1000 * row.get("max_i_ka", 0) * row.get("df", 1), row.get("std_type", "")
        section_mm2 = self.net.std_types.get("line", {}).get(kind, {}).get("q_mm2")
        return self.out.conductor(kind, ampacity_a, section_mm2 or None)

    def impedance(self, name: str, row: Row) -> None:
        kv = self.kv[row["from_bus"]]
        if kv != self.kv[row["to_bus"]] or (row["rft_pu"], row["xft_pu"]) != (row["rtf_pu"], row["xtf_pu"]):
            self.out.leave_out("branch", name)
            return
        if "xft0_pu" not in row:
            self.out.assume("impedance_zero", name)
        base_ohm = kv**2 / row["sn_mva"]
        ohms = {f"{part}1_ohm": row[f"{part}ft_pu"] * base_ohm for part in "rx"}
        ohms |= {f"{part}0_ohm": row.get(f"{part}ft0_pu", row[f"{part}ft_pu"]) * base_ohm for part in "rx"}
        self.add("lines", name, row, from_bus=row["from_bus"], to_bus=row["to_bus"], **ohms)

    def vector_group(self, name: str, row: Row, shifts: list[float], usual: str) -> str:
        """pandapower keeps the letters, if at all, apart from the shifts, and does not make the two agree."""
        typed = row.get("vector_group")
        if row.get("tap_pos", 0) != row.get("tap_neutral", row.get("tap_pos", 0)):
            self.out.leave_out("taps", name)
        first, *others = re.findall(r"(D|[YZ]N?)(\d*)", (typed or usual).upper())
        group, kept = first[0], bool(typed)
        for (letters, number), shift in zip(others, shifts, strict=True):
            clock = int(number) if number else round(shift / 30) % 12
            if clock % 2 != ((letters[0] == "Y") != (group[0] == "Y")):
                clock, kept = (clock - 1) % 12, False
            group += f"{letters.lower()}{clock}"
        if not kept:
            self.out.assume("clock" if typed else "vector_group", name)
        return group

    def transformer(self, name: str, row: Row) -> None:
        shift = row.get("shift_degree", 0)
        delta = round(shift / 30) % 2 or (shift == 0 and row["vn_lv_kv"] <= 1)
        group = self.vector_group(name, row, [shift], "Dyn" if delta else "YNyn")
        uk0_pct, ur0_pct = row.get("vk0_percent") or None, row.get("vkr0_percent") or None
        if lone_earthed_star(group) is not None:
            uk0_pct, ur0_pct = _with_magnetising(row) if "mag0_percent" in row else (uk0_pct, ur0_pct)
        elif not uk0_pct:
            self.out.assume("transformer_zero", name)
        elif "mag0_percent" in row and "d" not in group.lower():
            self.out.leave_out("magnetising", name)
        if row.get("df", 1) < 1:
            self.out.leave_out("derating", name)
        side = "hv" if parse(group)[0].earthed else "lv"
        values = {
            **{f"{end}_bus": self.terminal(name, row[f"{end}_bus"]) for end in ("hv", "lv")},
            **{f"{end}_kv": row[f"vn_{end}_kv"] for end in ("hv", "lv")},
            **{f"{side}_neutral_{part}_ohm": row.get(f"{part}n_ohm") or None for part in "rx"},
            "mva": row["sn_mva"],
            "uk_pct": row["vk_percent"],
            "ur_pct": row.get("vkr_percent"),
            "uk0_pct": uk0_pct,
            "ur0_pct": ur0_pct,
            "vector_group": group,
            "on_load_taps": row.get("oltc") or None,
            "tap_range_pct": (row.get("pt_percent") or None) if not row.get("oltc") else None,
        }
        for number in range(int(row.get("parallel", 1))):
            self.add("transformers", f"{name}-{number + 1}" if number else name, row, **values)

    def three_windings(self, name: str, row: Row) -> None:
        shifts = [row.get(f"shift_{side}_degree", 0) for side in ("mv", "lv")]
        usual = "YN" + "".join("d" if round(shift / 30) % 2 else "yn" for shift in shifts)
        values: dict[str, Any] = {"vector_group": self.vector_group(name, row, shifts, usual)}
        if not row.get("vk0_hv_percent"):
            self.out.assume("transformer_zero", name)
        for pair, side in _PAIRS.items():
            values[f"{side}_bus"] = self.terminal(name, row[f"{side}_bus"])
            values[f"{side}_mva"], values[f"{side}_kv"] = row[f"sn_{side}_mva"], row[f"vn_{side}_kv"]
            for ours, theirs in (("uk", "vk"), ("ur", "vkr"), ("uk0", "vk0"), ("ur0", "vkr0")):
                values[f"{ours}_{pair}_pct"] = row.get(f"{theirs}_{side}_percent") or None
        self.add("transformers3", name, row, **values)

    def generator(self, name: str, row: Row) -> None:
        pf, kv = row.get("cos_phi", 0.8), row.get("vn_kv", self.kv[row["bus"]])
        mva = row.get("sn_mva") or max(abs(row.get("p_mw", 0)), row.get("max_p_mw", 0)) / pf
        if not mva:
            self.out.leave_out("no_rating", name)
            return
        if not {"sn_mva", "vn_kv", "xdss_pu", "cos_phi"} <= row.keys():
            self.out.assume("generator", name)
        self.out.assume("unearthed", name, estimate=False)
        unit = row.get("power_station_trafo")
        self.add(
            "generators",
            name,
            row,
            bus=row["bus"],
            mva=mva,
            kv=kv,
            x1_pct=100 * row.get("xdss_pu", _SUBTRANSIENT_PU),
            r_pct=100 * row.get("rdss_ohm", 0) * mva / kv**2,
            pf=pf,
            regulation_pct=row.get("pg_percent") or None,
            unit_transformer=None if unit is None else f"trafo{int(unit)}",
        )

    def motor(self, name: str, row: Row) -> None:
        if not {"lrc_pu", "rx", "vn_kv", "cos_phi_n", "efficiency_n_percent"} <= row.keys():
            self.out.assume("motor", name)
        kw, r_x = 1000 * row["pn_mech_mw"], row.get("rx", 0.15)
        efficiency = row.get("efficiency_n_percent", row.get("efficiency_percent", 100)) / 100
        kva = kw / (efficiency * row.get("cos_phi_n", row.get("cos_phi", 0.85)))
        x_pct = 100 / row.get("lrc_pu", 5) / math.hypot(r_x, 1)
        kv = row.get("vn_kv", self.kv[row["bus"]])
        self.add("motors", name, row, bus=row["bus"], kva=kva, kv=kv, x_pct=x_pct, r_x=r_x, kw=kw)

    def static_generator(self, name: str, row: Row) -> None:
        """A converter is an inverter. An induction machine feeds a fault as a motor does."""
        kind, kv = row.get("generator_type", "current_source"), self.kv[row["bus"]]
        mva = row.get("sn_mva") or abs(complex(row.get("p_mw", 0), row.get("q_mvar", 0)))
        if not mva:
            self.out.leave_out("no_rating", name)
        elif kind == "current_source" and row.get("current_source", True):
            if not (row.get("sn_mva") and "k" in row):
                self.out.assume("inverter", name)
            if row.get("k") == 0:
                self.out.leave_out("infeed", name, "sgen")
            else:
                self.add("inverters", name, row, bus=row["bus"], mva=mva, k=row.get("k"))
        elif kind == "async" and "lrc_pu" in row:
            self.induction_machine(name, row, mva, 1 / row["lrc_pu"])
        elif kind == "async_doubly_fed" and {"kappa", "max_ik_ka"} <= row.keys():
            z_ohm = math.sqrt(2 / 3) * row["kappa"] * kv / row["max_ik_ka"]  # IEC 60909-0's Z_WD
            self.induction_machine(name, row, mva, z_ohm * mva / kv**2)
        else:
            self.out.leave_out("infeed", name, "sgen")

    def induction_machine(self, name: str, row: Row, mva: float, z_pu: float) -> None:
        self.out.assume("asynchronous", name, estimate=False)
        r_x, kv = row.get("rx", 0.1), self.kv[row["bus"]]
        x_pct = 100 * z_pu / math.hypot(r_x, 1)
        self.add("motors", name, row, bus=row["bus"], kva=1000 * mva, kv=kv, x_pct=x_pct, r_x=r_x)

    def load(self, name: str, row: Row, column: str = "", phases: str | None = None) -> None:
        mva = complex(row.get(f"p{column}_mw", 0), row.get(f"q{column}_mvar", 0)) * row.get("scaling", 1)
        if mva.real < 0:
            self.out.leave_out("infeed", name, "load")
        elif mva or not phases:
            kva, pf = self.out.demand(name, 1000 * mva)
            self.add("loads", name, row, bus=row["bus"], kva=kva, pf=pf, phases=phases)

    def storage(self, name: str, row: Row) -> None:
        """Its charging alone, as pandapower has no fault current for it."""
        self.out.leave_out("infeed", name, "storage")
        if (p_mw := max(row.get("p_mw", 0) * row.get("scaling", 1), row.get("max_p_mw", 0))) > 0:
            self.out.assume("charging", name, estimate=False)
            self.load(name, {**row, "p_mw": p_mw, "scaling": 1})

    def ward(self, table: str, name: str, row: Row) -> None:
        """Its demand alone, of constant power and of constant impedance."""
        self.out.leave_out("infeed", name, table)
        p_mw, q_mvar = (sum(row.get(f"{p}{part}_{unit}", 0) for part in "sz") for p, unit in _POWERS)
        if p_mw > 0:
            self.load(name, {**row, "p_mw": p_mw, "q_mvar": q_mvar})

    def asymmetric_load(self, name: str, row: Row) -> None:
        """In a delta, the power of phase A lies between A and B, and so on round."""
        branches = ("AB", "BC", "AC") if row.get("type") == "delta" else ("A", "B", "C")
        for letter, phases in zip("abc", branches, strict=True):
            self.load(f"{name}-{letter}", row, f"_{letter}", phases)
