"""A baseline that learns which tests make each condition fail, and then a verdict per mutant."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from itertools import groupby

from mutation.trials import run_in_fork

BASELINE_SECONDS = 900
# After a kill in which another condition objects too, try this many tests for a cleaner one.
TRIES_FOR_A_LONE_FAILURE = 8


class BrokenBaselineError(Exception):
    pass


@dataclass(frozen=True)
class Verdict:
    is_killed: bool
    reason: str
    is_alone: bool = False


_inherited = None  # tests cannot be pickled, so the workers get the campaign by forking


def _call(method, argument):
    return getattr(_inherited, method)(argument)


class Campaign:
    def __init__(self, tests, package, jobs, patience):
        self._tests, self._jobs, self._patience = tests, jobs, patience
        self._probe = package.probe
        self._objections = {each.number for each in package.conditions if each.is_objection}
        self._baseline = []

    def _in_parallel(self, method, arguments):
        global _inherited
        _inherited = self
        with ProcessPoolExecutor(self._jobs, multiprocessing.get_context("fork")) as pool:
            return list(pool.map(_call, [method] * len(arguments), arguments))

    def run_baseline(self):
        places = range(len(self._tests))
        files = [list(file) for _, file in groupby(places, lambda k: self._tests[k].path)]
        self._baseline = [r for results in self._in_parallel("_run_file", files) for r in results]
        broken = [
            f"{test.nodeid} {result.outcome}: {result.error}"
            for test, result in zip(self._tests, self._baseline, strict=True)
            if result.outcome not in ("passed", "skipped")
        ]
        if broken:
            raise BrokenBaselineError("\n".join(broken))

    def _run_file(self, places):
        return run_in_fork([self._tests[k] for k in places], self._probe, BASELINE_SECONDS)[0]

    def verdicts(self, conditions):
        return self._in_parallel("_judge", conditions)

    def _judge(self, condition):
        """Only a test that makes the condition fail can notice that it is disabled."""
        candidates = sorted(
            (result.seconds, place)
            for place, result in enumerate(self._baseline)
            if result.outcome == "passed" and condition.number in result.failed_conditions
        )
        best = Verdict(False, "no test makes it fail")
        for tries, (seconds, place) in enumerate(candidates):
            if best.is_alone or (best.is_killed and tries >= TRIES_FOR_A_LONE_FAILURE):
                break
            verdict = self._try(condition, self._tests[place], self._patience + 5 * seconds)
            if verdict.is_alone or not best.is_killed:
                best = verdict
        return best

    def _try(self, condition, test, seconds):
        (mutant,), reached = run_in_fork([test], self._probe, seconds, condition.number)
        if mutant.outcome in ("passed", "skipped"):
            return Verdict(False, f"{test.nodeid} passes without it")
        if mutant.outcome == "died" or (mutant.outcome == "exhausted" and not condition.is_limit):
            return Verdict(False, f"{test.nodeid} gives no answer ({mutant.outcome})")
        (control,), _ = run_in_fork([test], self._probe, seconds)
        if not reached or control.outcome != "passed":
            return Verdict(False, f"{test.nodeid} fails for another reason")
        reason = f"{test.nodeid} {mutant.outcome}: {mutant.error}"
        return Verdict(True, reason, is_alone=not mutant.failed_conditions & self._objections)
