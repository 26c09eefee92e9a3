"""Searches for a loop's settings by a sequence of linear programmes, and brings them onto real steps."""

from collections.abc import Collection, Iterator
from copy import copy

import numpy as np

from protstudy.clearing import Mask
from protstudy.devices import Array
from protstudy.selection.loops.inequalities import SLACK, Inequalities
from protstudy.selection.loops.problem import LoopProblem
from protstudy.selection.loops.programme import Programme, slopes_by_setting
from protstudy.selection.loops.requirements import GIVEN_UP, MARGINS, WEIGHTS, Requirement
from protstudy.selection.loops.stages import DIAL, PICKUP, Settings
from protstudy.selection.loops.watch import REACH, Watch

FIRST_MOVE, LATER_MOVE = 0.4, 0.12  # the most that one programme changes a pickup by
SETTLED = 0.01
MET = 0.005  # an excess that the last steps of the dials will take up
MOST_PROGRAMMES, PROGRAMMES_A_SURVEY = 24, 3
SHRINKS, GROWS, RESTS = 0.5, 1.5, 0.9  # the move allowed to a pickup that turns back, presses on, or neither
FREE_PROGRAMMES = 12  # after which every move shrinks
SHORT_MOVE = 0.45
COARSE_STEP = 0.02  # of a pickup. A finer one is simply rounded
NEAR = -0.3  # a constraint with more excess than this may come to hold the settings
YIELDS_FROM = 0.15  # beyond this excess a margin weighs ever less, so that few fail and the rest hold
# The seconds that a pickup e times as high must save, for 51 and for 51N, which is there to be sensitive.
SENSITIVITY_S = 0.01, 0.25
SPARE = 1 + 1e-6  # over the dial that this model needs, which rounds otherwise than the simulator


class Search:
    """`settings` is where it stands, and `kept` marks the requirements that it has not given up.

    It watches the constraints that have come near to failing, and surveys them all now and then.
    """

    def __init__(self, problem: LoopProblem, given_up: Collection[Requirement] = ()) -> None:
        self.problem, self.free = problem, problem.free
        kinds = [each.kind for each in problem.requirements.numbers]
        self.weights, self.is_margin = (
            np.array([WEIGHTS[kind] for kind in kinds], float),
            np.isin(kinds, MARGINS),
        )
        self.kept = np.array([each not in given_up for each in problem.requirements.numbers], bool)
        self.least, self.greatest = self.free.least, self.free.greatest
        self.settings = np.clip(self.free.first, self.least, self.greatest)
        self._watches = [Watch.of(part) for part in problem.constraints]
        self._sensitivity = np.array([*(SENSITIVITY_S[e.stage.measures.earth] for e in self.free.each), 0.0])
        self._wholly_surveyed = np.full(self.settings.shape, np.inf)
        self.survey()

    @property
    def watched(self) -> list[Inequalities]:
        return [watch.watched for watch in self._watches if len(watch.places)]

    @property
    def given_up(self) -> set[Requirement]:
        return {each for each, number in self.problem.requirements.numbers.items() if not self.kept[number]}

    def branch(self) -> "Search":
        """One that goes on from here by itself."""
        other = copy(self)
        other.kept = self.kept.copy()
        return other

    def cut_margins(self, margin_s: float) -> bool:
        """Go on with no margin between its relays above this, and tell whether any was."""
        before, self._watches = self._watches, [watch.cut_to(margin_s) for watch in self._watches]
        return any(old is not new for old, new in zip(before, self._watches, strict=True))

    def survey(self) -> None:
        """Find the `excess` of every requirement. After a short move, what was within reach will do."""
        whole = np.abs(self.settings - self._wholly_surveyed).max() > SHORT_MOVE
        self._wholly_surveyed = self.settings if whole else self._wholly_surveyed
        self.excess = np.full(len(self.kept), SLACK)
        self._watches = [
            watch.surveyed(self.free, self.settings, self.excess, whole) for watch in self._watches
        ]

    def out_of_reach(self) -> set[Requirement]:
        return {
            each for each, number in self.problem.requirements.numbers.items() if self.excess[number] < REACH
        }

    def programme(self, among: Mask) -> tuple[Programme, Array]:
        """Of these requirements' watched constraints that are near to failing, and each one's excess."""
        worst, near = np.full(len(self.kept), SLACK), []
        excesses = [part.excess(self.free, self.settings) for part in self.watched]
        for part, excess in zip(self.watched, excesses, strict=True):
            np.maximum.at(worst, part.requirement, excess)
        for part, excess in zip(self.watched, excesses, strict=True):
            counts = among[part.requirement] & (excess > np.maximum(worst[part.requirement], 0) + NEAR)
            near += [part.only(np.flatnonzero(counts))] if counts.any() else []
        return Programme(self.free, near, self.settings), worst

    def _cost(self) -> Settings:
        """The slopes of the aim."""
        times = self.problem.times
        logarithms, slopes = times.linearised(self.free, self.settings)
        by_setting = slopes_by_setting(times, slopes, self.settings.shape[1])
        cost = (by_setting.T @ np.exp(logarithms)).reshape(self.settings.shape)
        cost[PICKUP] += self._sensitivity
        return cost

    def _prices(self, worst: Array) -> Array:
        return np.where(self.kept, self.weights, GIVEN_UP) / (
            1 + self.is_margin * np.maximum(worst, 0) / YIELDS_FROM
        )

    def descend(self, first_move: float) -> Mask:
        """Move to the best settings nearby, and give the margins that then fail.

        Each programme holds only near its own settings, so it may move them only so far.
        """
        move, last = np.full(self.settings.shape, first_move), np.zeros(self.settings.shape)
        for count in range(1, MOST_PROGRAMMES + 1):
            move[DIAL] = max(0.1, 2 * move[PICKUP].max())
            programme, worst = self.programme(np.ones(len(self.kept), bool))
            within = (
                np.maximum(self.least - self.settings, -move),
                np.minimum(self.greatest - self.settings, move),
            )
            change = programme.solved(self._cost(), self._prices(worst), *within).change
            self.settings = self.settings + change
            onward = (change * last > 1e-12) & (np.abs(change) > 0.99 * move)
            move *= np.where(change * last < -1e-12, SHRINKS, np.where(onward, GROWS, RESTS))
            move = np.minimum(move, 2 * first_move) * (1.0 if count < FREE_PROGRAMMES else 0.6)
            last, still = change, np.abs(change).max() < SETTLED
            if still or count % PROGRAMMES_A_SURVEY == 0:
                self.survey()
                if still and (self.excess <= np.maximum(worst, 0) + MET)[self.kept].all():
                    break
        return self.kept & self.is_margin & (self.excess > MET)

    def round_pickups(self) -> None:
        """Each to the step below or above it: for a coarse step, whichever serves the whole loop better."""
        step_a = np.array([*(each.step_a for each in self.free.each), 1.0])
        steps = np.exp(self.settings[PICKUP]) / step_a
        steps = np.where(steps * COARSE_STEP > 1, steps.round(), steps)
        least, greatest = (
            np.maximum(self.least, self.settings - 0.3),
            np.minimum(self.greatest, self.settings + 0.3),
        )
        for limit, rounded in ((least, np.floor(steps + 1e-3)), (greatest, np.ceil(steps - 1e-3))):
            limit[PICKUP] = np.clip(
                np.log(np.maximum(rounded, 1) * step_a), self.least[PICKUP], self.greatest[PICKUP]
            )
        programme, worst = self.programme(np.ones(len(self.kept), bool))
        either = np.array([greatest[PICKUP] > least[PICKUP], np.zeros(len(steps), bool)])
        within = least - self.settings, greatest - self.settings
        self.settings = (
            self.settings + programme.solved(self._cost(), self._prices(worst), *within, either).change
        )

    def round_dials(self) -> None:
        """From a little below, each rises by whole steps until it waits long enough, and so to the least."""
        least, step = np.exp(self.least[DIAL]), self.free.dial_step
        best = np.exp(self.settings[DIAL])
        needed = np.maximum(least, np.where(self._falls_short(), best - step, 0.9 * best - 3 * step))
        for _ in range(3):
            for _ in range(200):
                steps = np.ceil((needed - least) / np.where(step > 0, step, np.inf) - 1e-6)
                dials = np.minimum(np.log(least + steps * step), self.greatest[DIAL])
                if (dials == self.settings[DIAL]).all():
                    break
                self.settings = np.array([self.settings[PICKUP], dials])
                needed = np.maximum(needed, self._needed())
            self.survey()
            if ((more := self._needed()) <= needed).all():
                break
            needed = np.maximum(needed, more)

    def failing(self) -> Iterator[Requirement]:
        """Those given up that the last survey did not find to hold after all."""
        return (each for each in self.given_up if self.excess[self.problem.requirements.numbers[each]] > 0)

    def _falls_short(self) -> Mask:
        """The stages that have given up a margin."""
        return np.isin(np.arange(self.settings.shape[1]), [each.stage for each in self.given_up])

    def _needed(self) -> Array:
        """The least dial of each stage, as the others stand."""
        needed = np.zeros(self.settings.shape[1])
        for part in self.watched:
            if (own := part.dials_needed(self.free, self.settings)) is not None:
                np.maximum.at(needed, part.stages[-1], own * self.kept[part.requirement])
        return SPARE * needed
