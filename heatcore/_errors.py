"""The one exception that bad input raises."""


class InputError(ValueError):
    """An input cannot be used.

    Attributes:
        name: The input at fault.
        cause: What is wrong with it, worded to follow the name or to stand under its box.
    """

    __module__ = "heatcore"  # Tracebacks show the public name.

    def __init__(self, name: str, cause: str) -> None:
        super().__init__(name, cause)
        self.name = name
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.name}: {self.cause}"
