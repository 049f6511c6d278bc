"""Parsing TOML with messages for people who do not program, and finding the line of a key."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from footdoc.errors import InputError, Problem, refuse
from footdoc.inputs.fields import Key, printable

_MAX_PROBLEMS = 20
MAX_KEY_PARTS = 32
_TEXT_OR_COMMENT = re.compile(
    r'''"""(?:\\.|[^\\])*?(?:"{3,5}|\\?\Z)|\'\'\'.*?(?:\'{3,5}|\Z)|"(?:\\[^\n]|[^"\\\n])*+"?|'[^'\n]*+'?|#[^\n]*''',
    re.S,
)
_LONG_KEY = re.compile(rf"(?:\.[ \t]*+[\w-]++[ \t]*+){{{MAX_KEY_PARTS}}}")
_TOKEN = re.compile(
    r'''"""(?:\\.|[^\\])*?"""|\'\'\'.*?\'\'\'|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#[^\n]*|[\w-]+|[^ \t]''', re.S
)
_HINTS = (
    (r"""=\s*[“”‘’]|[“”]\s*(?:$|[,}\]#])""", 'Use straight quotes (") around the value, not curly ones.'),
    (r"[\u00a0\u200b\u2007\u202f]", "The line holds an invisible or no-break space. Type it again."),
    (
        r"""\d""(?!")|\d"\s*o\.?c""",
        'An inch mark inside quotes is written \\", as in "7\'-4\\"". Or write "7 ft 4 in".',
    ),
    (r'"[^"]*\\[^"\\]', "Write a path with / in place of \\."),
    (r"=\s*(?:True|False|TRUE|FALSE)\b", "Write true or false in small letters."),
    (r"=\s*[-+]?\.\d+\s*(?:$|[,}#])", "Put a 0 before the decimal point."),
    (r"""=\s*[^\s"'\[{][^"]*$""", 'Put text, and a number with its unit, in quotes, as in "4 ksi".'),
)


def parse(path: Path, text: str) -> dict[str, Any]:
    """The file's tables. A faulty line is set aside and the rest read again, so that all are reported at once."""
    lines = text.split("\n")
    if any(line.count(".") >= MAX_KEY_PARTS for line in lines):
        _refuse_long_keys(path, text)
    problems: list[Problem] = []
    while len(problems) < (_MAX_PROBLEMS if len(text) < 200_000 else 1):
        try:
            tables = tomllib.loads("\n".join(lines))
        except tomllib.TOMLDecodeError as error:
            place = re.search(r"\(at line (\d+)", str(error))
            number = int(place[1]) if place else len(text.rstrip().split("\n"))
            line = lines[number - 1][:500]
            key = re.match(r"\s*([\w.-]+)\s*=", line)
            problems.append(Problem(str(path), _explained(error, line), key[1] if key else "", number))
            if not (place and key) or line.count("[") != line.count("]") or line.count("{") != line.count("}"):
                break  # what follows would be blamed for this line
            lines[number - 1] = ""
        except (RecursionError, ValueError):
            raise refuse(
                path, "a value is nested too deeply or is too long. Check that this is a project file."
            ) from None
        else:
            if not problems:
                return tables
            break
    raise InputError(problems)


def _refuse_long_keys(path: Path, text: str) -> None:
    """The parser's time and memory grow as the square of a key's length."""
    bare = _TEXT_OR_COMMENT.sub(lambda found: "x" + "\n" * found[0].count("\n"), text)
    if found := _LONG_KEY.search(bare):
        number = bare.count("\n", 0, found.start()) + 1
        start = printable(text.split("\n")[number - 1].strip()[:30])
        message = f"this key has over {MAX_KEY_PARTS} dotted parts. Write it as in loads.D.P, or remove the line."
        raise refuse(path, message, start.rstrip("."), number)


def _explained(error: tomllib.TOMLDecodeError, line: str) -> str:
    fault = str(error).partition(" (at ")[0]
    if re.search("twice|overwrite|Duplicate|mutate|redefine", fault):
        return "this key or table is given twice. Keep one."
    hint = next(
        (hint for pattern, hint in _HINTS if re.search(pattern, line)), "Check its quotes, commas and brackets."
    )
    return f"this line is not valid TOML ({fault[:1].lower()}{fault[1:80]}). {hint}"


class Lines:
    """The line on which each key of a valid TOML text first appears."""

    def __init__(self, text: str) -> None:
        self._lines: dict[Key, int] = {}
        self._tokens = self._scan(text)
        self._token, self._line = next(self._tokens)
        table: Key = ()
        while self._token:
            if self._skip("\n"):
                continue
            if self._skip("["):
                self._skip("[")
                table = self._key(())
                while self._token not in ("\n", ""):
                    self._advance()
            else:
                self._value(self._key(table))

    def of(self, key: Key) -> int | None:
        """The key's line or, if it is absent, that of the nearest table that would hold it."""
        return next((self._lines[key[:end]] for end in range(len(key), 0, -1) if key[:end] in self._lines), None)

    @staticmethod
    def _scan(text: str) -> Iterator[tuple[str, int]]:
        line = 1
        for match in _TOKEN.finditer(text):
            if not match[0].startswith("#"):
                yield match[0], line
            line += match[0].count("\n")
        while True:
            yield "", line

    def _advance(self) -> str:
        token = self._token
        self._token, self._line = next(self._tokens)
        return token

    def _skip(self, *tokens: str) -> bool:
        return self._token in tokens and bool(self._advance())

    def _key(self, key: Key) -> Key:
        while True:
            line = self._line
            key = (*key, self._advance().strip("\"'"))
            self._lines.setdefault(key, line)
            if not self._skip("."):
                self._skip("=")
                return key

    def _value(self, key: Key) -> None:
        if self._skip("{"):
            while self._token and not self._skip("}"):
                if not self._skip(",", "\n"):
                    self._value(self._key(key))
        elif self._skip("["):
            index = 0
            while self._token and not self._skip("]"):
                if not self._skip(",", "\n"):
                    self._lines.setdefault((*key, index), self._line)
                    self._value((*key, index))
                    index += 1
        else:
            self._advance()
            while self._token not in ("", "\n", ",", "}", "]"):
                self._advance()


def leaves(table: Mapping[str, Any], at: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], object]]:
    """Each value that is not a table, with its keys."""
    for key, value in table.items():
        yield from leaves(value, (*at, key)) if isinstance(value, dict) else [((*at, key), value)]
