"""The kinds of input. Each input is declared once; reading, checking, help and docs follow from that."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar

from ..errors import InputError
from ..tables import cells
from ..tables.names import name_key
from ..text import N_, declare, named, tr

NORMAL = N_("normal")
LOGNORMAL = N_("lognormal")
LEVEL_UNIT = "m+NAP"
PER_YEAR = N_("1/year")
LEVEL_RANGE = (-40.0, 70.0)  # all Dutch waters with room to spare; most levels in centimetres fall outside
_MILDEST_NORM, _ROUND_NORMS_BELOW = 9.9, 99.0  # years
LARGEST_CV = 3.0  # a larger one is a percentage
LARGEST_USUAL_LEVEL_SD = 1.5  # m; a larger one is likely in centimetres


@dataclass(frozen=True, eq=False)
class Input:
    """A text input, and the base of the other kinds."""

    name: str
    label: str
    aliases: tuple[str, ...] = ()
    help: str = ""
    default: Any = None

    empty: ClassVar[Any] = ""  # how a missing value is held in a column

    def __post_init__(self) -> None:
        declare(self.name, self.label, self.title)

    def parse(self, cell: object) -> Any:
        """The value in a cell that is not missing. Raises `InputError` with what was expected."""
        whole = isinstance(cell, float) and cell.is_integer()
        return f"{cell:.0f}" if whole else str(cell).strip()

    def is_blank(self, cell: object) -> bool:
        return cells.is_missing(cell) or cells.says_unknown(cell)

    def agreed(self, one: Any, other: Any) -> Any:
        """The value where two fields give different ones, or None if that is a contradiction."""
        return None

    def expected(self) -> str:
        return tr("text")

    def title(self) -> str:
        return tr(self.label)

    def quoted(self) -> str:
        """Its label, for in a sentence."""
        return f'"{self.title()}"'

    def named(self) -> str:
        """Its label and its name, for in a sentence that sends the user to its field."""
        return named(self.name, self.title())

    def answers(self) -> dict[str, str]:
        """For a drop-down: each value as it is stored, with its label. Empty for an input that is typed."""
        return {}

    def shown(self, stored: Any) -> str:
        """A value as people read it."""
        return str(stored)

    def shown_default(self) -> str:
        return "" if self.default is None else self.shown(self.default)

    def _refusal(self) -> InputError:
        return InputError(tr("expected {0}").format(self.expected()))


@dataclass(frozen=True, eq=False)
class Number(Input):
    """A number from `low` to `high`. With `above`, `low` itself is impossible.

    A value outside `usual` is used, but flagged as a likely slip of unit.
    """

    unit: str = ""
    low: float = 0.0
    high: float = math.inf
    above: bool = False
    whole: bool = False
    usual: tuple[float, float] = (-math.inf, math.inf)

    empty: ClassVar[Any] = math.nan

    def allows(self, number: float) -> bool:
        in_range = (self.low < number if self.above else self.low <= number) and number <= self.high
        return in_range and (not self.whole or number == round(number))

    def parse(self, cell: object) -> float:
        number = cells.parse_number(cell, self.allows)
        if math.isnan(number):
            raise self._refusal()
        return number

    def expected(self) -> str:
        if self.whole:
            text = tr("a whole number from {low:g} to {high:g}")
        elif self.above:
            text = tr("a number above {low:g}, up to {high:g}")
        else:
            text = tr("a number from {low:g} to {high:g}")
        return f"{text.format(low=self.low, high=self.high)} {tr(self.unit)}".strip()

    def shown(self, stored: Any) -> str:
        return f"{stored:g}"


@dataclass(frozen=True, eq=False)
class Spread(Number):
    """The field `sd_x` or `cv_x` of a random input `x`."""

    of: str = ""
    label_of: str = ""

    def title(self) -> str:
        return tr(self.label).format(tr(self.label_of))


@dataclass(frozen=True, eq=False)
class Random(Number):
    """An uncertain number, given by its mean, with a default standard deviation or coefficient of variation."""

    distribution: str = NORMAL
    sd: float | None = None
    cv: float | None = None

    def __post_init__(self) -> None:
        for item in (self, *self.spreads):
            declare(item.name, item.label, item.title)

    @cached_property
    def spreads(self) -> tuple[Spread, Spread]:
        """The inputs `sd_x` and `cv_x`, which replace the default spread."""
        sd_label, cv_label = N_("{0}, standard deviation"), N_("{0}, coefficient of variation")
        unit = self.unit.replace(LEVEL_UNIT, "m")
        usual = (0.0, LARGEST_USUAL_LEVEL_SD if self.unit == LEVEL_UNIT else math.inf)
        sd_names, cv_names = (tuple(f"{kind}_{alias}" for alias in self.aliases) for kind in ("sd", "cv"))
        return (
            Spread(
                f"sd_{self.name}",
                sd_label,
                sd_names,
                unit=unit,
                high=self.high,
                usual=usual,
                of=self.name,
                label_of=self.label,
            ),
            Spread(f"cv_{self.name}", cv_label, cv_names, high=LARGEST_CV, of=self.name, label_of=self.label),
        )

    def shown_default(self) -> str:
        spread = f"sd {self.sd:g}" if self.cv is None else f"cv {self.cv:g}"
        return ", ".join(filter(None, (super().shown_default(), tr(self.distribution), spread)))


@dataclass(frozen=True, eq=False)
class Norm(Input):
    """A flood norm, held as a yearly probability. Zero means that there is none."""

    empty: ClassVar[Any] = math.nan

    def parse(self, cell: object) -> float:
        probability = cells.parse_norm(cell)
        if math.isnan(probability) or (probability and not _can_be_norm(1 / probability)):
            raise self._refusal()
        return probability or math.nan

    def expected(self) -> str:
        return tr("a return period or a yearly probability, such as 3000, 1:3000 or 3.33e-4")


def _can_be_norm(period: float) -> bool:
    """A norm below 100 years is a round one, such as 10 or 30. Any other number there is likely a level."""
    return period > _ROUND_NORMS_BELOW or (period > _MILDEST_NORM and abs(period - 5 * round(period / 5)) < 0.04)


@dataclass(frozen=True, eq=False)
class Flag(Input):
    """Yes or no, held as 1 or 0."""

    empty: ClassVar[Any] = math.nan

    def parse(self, cell: object) -> float:
        flag = cells.parse_flag(cell)
        if flag is None:
            raise self._refusal()
        return float(flag)

    def expected(self) -> str:
        return tr("yes or no")

    def answers(self) -> dict[str, str]:
        return {"yes": tr("yes"), "no": tr("no")}

    def shown(self, stored: Any) -> str:
        return tr("yes") if cells.parse_flag(stored) else tr("no")


@dataclass(frozen=True, eq=False)
class Choice(Input):
    """One of `choices`, which maps each stored value to its other spellings.

    Unknown text is refused, unless `otherwise` says what it counts as, or it is among those that say `nothing`. Where
    two fields differ, the one that comes first in `precedence` counts.

    People read the `labels`; a value without one, such as CC3, is its own. A label can be typed back. Its translation
    must be among the spellings, so that a layer means the same in every language.
    """

    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    otherwise: str = ""
    nothing: tuple[str, ...] = ()
    precedence: tuple[str, ...] = ()
    labels: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def _by_spelling(self) -> dict[str, str]:
        texts = {value: (value, self.labels.get(value, value), *others) for value, others in self.choices.items()}
        return {name_key(text): value for value in texts for text in texts[value]}

    def parse(self, cell: object) -> str:
        value = self._by_spelling.get(name_key(super().parse(cell)), self.otherwise)
        if not value:
            raise self._refusal()
        return value

    def is_blank(self, cell: object) -> bool:
        if cells.is_missing(cell):
            return True
        key = name_key(super().parse(cell))
        unknown = cells.says_unknown(cell) and key not in self._by_spelling and not self.otherwise
        return unknown or key in map(name_key, self.nothing)

    def agreed(self, one: Any, other: Any) -> Any:
        return next((value for value in self.precedence if value in (one, other)), None)

    def answers(self) -> dict[str, str]:
        return {value: self.shown(value) for value in self.choices}

    def shown(self, stored: Any) -> str:
        return tr(self.labels[stored]) if stored in self.labels else str(stored)

    def expected(self) -> str:
        return tr("one of {0}").format(", ".join(f'"{label}"' for label in self.answers().values()))


@dataclass(frozen=True, eq=False)
class Option:
    """A choice that holds for a whole run. `choices` maps each value to its label; the first is the default."""

    name: str
    label: str
    choices: Mapping[str, str]
    help: str = ""

    def __post_init__(self) -> None:
        declare(self.name, self.label, lambda: tr(self.label))


def level(name: str, label: str, aliases: tuple[str, ...] = (), help: str = "") -> Number:
    """A level in m+NAP."""
    return Number(name, label, aliases, help, None, LEVEL_UNIT, *LEVEL_RANGE)


def random_level(name: str, label: str, aliases: tuple[str, ...] = (), *, sd: float, help: str = "") -> Random:
    """A normally distributed level in m+NAP."""
    return Random(name, label, aliases, help, None, LEVEL_UNIT, *LEVEL_RANGE, sd=sd)


def spellings(inputs: Iterable[Input]) -> set[str]:
    """All names and aliases of `inputs`."""
    return {name for item in inputs for name in (item.name, *item.aliases)}


def with_spreads(inputs: Iterable[Input]) -> tuple[Input, ...]:
    """Each of `inputs` once, followed by the spreads of the random ones."""
    inputs = tuple(inputs)
    spreads = [spread for item in inputs if isinstance(item, Random) for spread in item.spreads]
    return tuple(dict.fromkeys((*inputs, *spreads)))
