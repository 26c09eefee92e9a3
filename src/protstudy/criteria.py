"""The figures behind the protection rules, each of which a project can change."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Criteria:
    utilization: float = 1.0
    load_factor: float = 1.2
    cold_load_factor: float = 2.5
    cold_load_s: float = 3.0
    cold_load_safety: float = 1.5
    unbalance_factor: float = 1.1
    sensitivity: float = 1.5
    recloser_sensitivity: float = 2.0
    earth_fault_ohm: tuple[float, ...] = (0.0,)
    relay_curve: str = "IEC-SI"
    dial_min: float = 0.05
    dial_max: float = 1.5
    dial_step: float = 0.01
    curve_flat_above: float | None = 30.0
    relay_margin_s: float = 0.3
    fuse_margin_s: float = 0.083
    fuse_ratio: float = 1.25
    instantaneous_factor: float = 1.2
    instantaneous_s: float = 0.02
    breaker_s: float = 0.06
    bare_conductor_c: float = 200.0
    rating_factor: float = 1.2
    pickup_ratio: float = 1.1
    overload_factor: float = 1.5
    fuse_overload_factor: float = 3.0
    motor_overload_factor: float = 1.25
    motor_unbalance_s: float = 40.0
    start_asymmetry: float = 1.6
    voltage_dip_pct: float = 20.0
    ct_error: float = 0.1
    instantaneous_reach: float = 0.1
    recloser_fast_s: float = 0.05
    fast_margin_s: float = 0.1
    terminal_fault_s: float = 2.0
    cable_uf_km: float = 0.3
    contact_parting_s: float = 0.05
    band_sensitivity: float = 1.0
    band_margin_s: float = 0.0
    disconnection_s: float = 5.0
    final_disconnection_s: float | None = None
    clearing_s: float = 10.0
    sector_deg: float = 85.0
    angle_error_deg: float = 2.0
    polarising_pct: float = 1.0
    differential_sensitivity: float = 2.0
    reclosing_margin_s: float = 0.1
    grid_code: str | None = None
    arc_limit_cal_cm2: float = 40.0
    arc_exposure_s: float = 2.0
    ac_decay: str = "remote"
    supervised: bool = False
    # (multiple of rated current, seconds): `inrush` binds fuses, and `relay_inrush` relays and reclosers.
    inrush: tuple[tuple[float, float], ...] = ((25.0, 0.026), (12.0, 0.1), (6.0, 1.3), (3.0, 13.0))
    relay_inrush: tuple[tuple[float, float], ...] = ((12.0, 0.1),)
