class Error(Exception):
    """Bad input, in antstick's own words."""


class NoPlan(Error):
    """The input is fine, but no plan came of it."""

    def __init__(self, reason: str, status: str = "unsolvable") -> None:
        super().__init__(reason)
        self.status = status
