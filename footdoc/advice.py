"""A message with advice on what to type. The terminal and the editor show all of it, and a report only the finding."""

from typing import Self


class Advised(str):
    """The whole message, which remembers the part of it that a plan checker may read.

    Advice that stands `alone` says the finding in its own words, and is the whole message.
    """

    __slots__ = ("advice", "finding")
    finding: str
    advice: str

    def __new__(cls, finding: str, advice: str, alone: bool = False) -> Self:
        self = super().__new__(cls, advice if alone else f"{finding} {advice}".strip())
        self.finding, self.advice = finding, advice
        return self

    def __reduce__(self) -> tuple[type, tuple[str, str, bool]]:
        return Advised, (self.finding, self.advice, self == self.advice)


def finding(message: str) -> str:
    """A message without its advice. It is empty if the message is for the engineer alone."""
    return message.finding if isinstance(message, Advised) else message


def prefixed(prefix: str, message: str) -> str:
    """The same message, after some words such as the marks that it concerns."""
    if not isinstance(message, Advised):
        return f"{prefix} {message}"
    if message.finding:
        return Advised(f"{prefix} {message.finding}", message.advice)
    return Advised("", f"{prefix} {message.advice}")
