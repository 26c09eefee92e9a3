"""Equipment → sequence impedances, and the branches that they form in the three sequence networks.

`compute_parameters(project)` gives `Parameters`:

- `.bases`: a `Base` for each nominal voltage, with its `.steps` and the voltage factors c.
- `.elements`: a `Parameter` for each element, with Z1, Z2 and Z0 in ohms and per unit.
- `.steps(element_id, case="max")`: that element's working, built when asked for.
- `.factors`: the IEC 60909 corrections. `.assumptions`: the defaults that stood in for missing data.
"""

from protstudy.parameters.elements import CASES, Base, Factor, Parameter, Parameters, compute_parameters

__all__ = ["CASES", "Base", "Factor", "Parameter", "Parameters", "compute_parameters"]
