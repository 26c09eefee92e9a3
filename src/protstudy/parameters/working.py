"""Notes down a calculation as it runs, so that the annexes show what was really computed."""

from typing import Any, TypeVar

from protstudy.findings import Step, say

Number = TypeVar("Number", bound=float | complex)


class Working:
    """The steps of one calculation, the defaults that it took and the IEC 60909 factors that it applied.

    With `steps=False` the steps are dropped, which is how a whole network is worked through at speed.
    """

    def __init__(self, steps: bool = True) -> None:
        self.keeps_steps = steps
        self.steps: list[Step] = []
        self.assumed: dict[str, dict[str, None]] = {}
        self.factors: dict[tuple[str, str], float] = {}

    def step(
        self, label: str, symbol: str, formula: str, numbers: str, result: Number, unit: str, /, **values: Any
    ) -> Number:
        """Note one line of working, labelled by the text `working.<label>`, and return its result."""
        if self.keeps_steps:
            self.steps.append(Step(say(f"working.{label}"), symbol, formula, numbers, values, result, unit))
        return result

    def assume(self, code: str, subject: str) -> None:
        """Note that `subject` took the default described by the text `assumed_parameter.<code>`."""
        self.assumed.setdefault(code, {})[subject] = None

    def factor(self, subject: str, name: str, value: float) -> float:
        self.factors[subject, name] = value
        return value
