"""Free and forced vibration of inertias joined by springs in a tree."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulecheck.analysis.solvers.alignment import Array

Phasors = NDArray[np.complex128]
# Matrices solved at once, counted in their entries.
_BATCH = 500_000


class Damping(NamedTuple):
    ratio: float
    """In every mode."""
    to_ground: Sequence[float]
    across: Sequence[float]
    loss_factors: Sequence[float]
    propeller: tuple[int, float] = (0, 0.0)
    """An inertia, and its damping to ground at 1 rev/s, which grows with speed."""

    @property
    def is_modal(self) -> bool:
        return not any((*self.to_ground, *self.across, *self.loss_factors, self.propeller[1]))


class ChainModes:
    def __init__(self, inertias: Sequence[float], springs: Sequence[tuple[int, int, float]]) -> None:
        self.inertias = np.array(inertias)
        self.rates = np.array([rate for _, _, rate in springs])
        self.twist = np.zeros((len(springs), len(inertias)))
        for row, (first, second, _) in enumerate(springs):
            self.twist[row, first], self.twist[row, second] = 1, -1
        # The singular values of this factor are the frequencies; unlike the eigenvalues, they span few decades.
        factor = np.sqrt(self.rates)[:, None] * self.twist / np.sqrt(self.inertias)
        _, omegas, shapes = np.linalg.svd(factor, full_matrices=False)
        self.omegas: Array = omegas[::-1]
        """Ascending, without the rigid-body zero."""
        self.shapes: Array = (shapes[::-1] / np.sqrt(self.inertias)).T

    def damping_ratios(self, damping: Damping) -> Array:
        """Of each mode, taking its shape as undamped. The propeller's is at 1 rev/s."""
        twists, (propeller, per_speed) = (self.twist @ self.shapes) ** 2, damping.propeller
        viscous = damping.to_ground @ self.shapes**2 + damping.across @ twists + per_speed * self.shapes[propeller] ** 2
        hysteretic = (self.rates * damping.loss_factors) @ twists / self.omegas
        return np.asarray(damping.ratio + (viscous + hysteretic) / (2 * self.omegas))

    def transfer(self, speeds: Array, order: float, sources: Sequence[int], damping: Damping) -> Phasors:
        """The torque in each spring for a unit torque on each of `sources`: speeds, then sources, then springs."""
        omegas = 2 * np.pi * order * speeds[:, None]
        if damping.is_modal:
            receptance = 1 / (self.omegas**2 - omegas**2 + 2j * damping.ratio * self.omegas * omegas)
            modal = receptance[:, None, :] * self.shapes[list(sources)]
            return np.asarray(modal @ (self.shapes.T @ self.twist.T * self.rates))
        momentum = self.inertias[:, None] * self.shapes
        viscous = (momentum * 2 * damping.ratio * self.omegas) @ momentum.T + np.diag(damping.to_ground)
        viscous += (self.twist.T * damping.across) @ self.twist
        rates = self.rates * (1 + 1j * np.array(damping.loss_factors))
        stiffness, loads = (self.twist.T * rates) @ self.twist, np.eye(len(self.inertias))[:, list(sources)]
        (propeller, per_speed), twists = damping.propeller, []
        for batch in np.array_split(np.arange(len(speeds)), 1 + len(speeds) * stiffness.size // _BATCH):
            omega = omegas[batch, :, None]
            dynamic = stiffness - omega**2 * np.diag(self.inertias) + 1j * omega * viscous
            dynamic[:, propeller, propeller] += 1j * omega[:, 0, 0] * per_speed * speeds[batch]
            twists.append(self.twist @ np.linalg.solve(dynamic, loads[None]))
        # What a spring passes on includes the torque of its damping.
        passed = rates + 1j * omegas * np.array(damping.across)
        return np.asarray(np.concatenate(twists).transpose(0, 2, 1) * passed[:, None, :])
