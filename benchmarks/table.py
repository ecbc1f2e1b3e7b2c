"""Prints measurements as they come, as Markdown tables with the aims beside them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Table:
    yardstick: float  # seconds

    def begin(self, title):
        print(f"\n## {title}\n")
        self._line("", "Yardsticks", "Seconds", "Peak MB", "Aim")
        self._line("---", "---:", "---:", "---:", "---")

    def row(self, label, cost, *, yardsticks=None, megabytes=None):
        """One measurement, with the most time and memory that it is meant to take."""
        taken = cost.seconds / self.yardstick
        aims = [
            _aim(value, limit, unit)
            for value, limit, unit in (
                (taken, yardsticks, "yardsticks"),
                (cost.megabytes, megabytes, "MB"),
            )
            if limit is not None
        ]
        figures = f"{taken:.2f}", f"{cost.seconds:.1f}", f"{cost.megabytes:.0f}"
        self._line(label, *figures, ", ".join(aims))

    def figure(self, label, value, unit, *, at_most=None, at_least=None):
        """A size or a ratio, under the table."""
        aim = (
            f"at least {at_least:g} {unit}" + " (MISSED)" * (value < at_least)
            if at_least
            else _aim(value, at_most, unit)
        )
        print(f"\n{label}: {value:.2f} {unit}. Aim: {aim}.", flush=True)

    def _line(self, label, yardsticks, seconds, megabytes, aim):
        cells = f"{label:<32}", f"{yardsticks:>10}", f"{seconds:>7}", f"{megabytes:>7}", aim
        print(f"| {' | '.join(cells)} |", flush=True)


def _aim(value, limit, unit):
    return f"{limit:g} {unit}" + ("" if value <= limit else " (MISSED)")
