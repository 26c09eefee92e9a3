"""What transformers and conductors withstand, as time against current."""

from protstudy.damage.conductors import ConductorLimit, conductor_limit
from protstudy.damage.transformers import TransformerLimit, transformer_limit

Withstand = ConductorLimit | TransformerLimit

__all__ = ["ConductorLimit", "TransformerLimit", "Withstand", "conductor_limit", "transformer_limit"]
