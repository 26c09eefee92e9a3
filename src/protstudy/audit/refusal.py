"""Why something that the user asked for cannot be done."""

from protstudy.findings import Message


class Refusal(Exception):
    """Bad input or usage outside a project's own files. Nothing has been changed."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message
