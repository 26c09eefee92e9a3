"""Short-circuit duty by ANSI/IEEE C37.010 and C37.13: the first-cycle and interrupting networks, and X/R."""

from protstudy.ansi.duty import AnsiStudy, FaultDuty, study_duty

__all__ = ["AnsiStudy", "FaultDuty", "study_duty"]
