"""The error of a fault that cannot be calculated."""

from protstudy.findings import Message
from protstudy.language import Language


class FaultError(ValueError):
    """An unknown place, scenario, case or kind, or a fault that cannot happen or has no finite current.

    `message` names the thing, and can be put into any language. `str()` gives it in English.
    """

    def __init__(self, message: Message) -> None:
        self.message = message
        super().__init__(message)

    def __str__(self) -> str:
        return Language("en")(self.message)
