"""The textbook design: selection and exchange on the kriging variance, from five starts.

It reads the covariances that Peer.java writes, and prints the chosen candidates' indices.
"""

import sys

import numpy as np

path, (sensors, candidates, targets) = sys.argv[1], map(int, sys.argv[2:])
rows = np.fromfile(path, ">f8").astype(float).reshape(candidates, candidates + targets)
among, across = rows[:, :candidates], rows[:, candidates:].copy()


def gains(design):
    """The variance that a design explains, and what each candidate would add to that."""
    factor = np.linalg.cholesky(among[np.ix_(design, design)])
    to_candidates = np.linalg.solve(factor, among[design])
    to_targets = np.linalg.solve(factor, across[design])
    left = across - to_candidates.T @ to_targets
    variances = np.maximum(among.diagonal() - (to_candidates**2).sum(0), 1e-300)
    more = np.einsum("ij,ij->i", left, left) / variances
    more[design] = -1
    return (to_targets**2).sum(), more


def search(design):
    while len(design) < sensors:
        design.append(int(gains(design)[1].argmax()))
    before = None
    while before != sorted(design):
        before = sorted(design)
        for _ in range(sensors):
            design = design[1:] + [int(gains(design[1:])[1].argmax())]
    return design


random = np.random.default_rng(1)
starts = [[]] + [list(random.choice(candidates, sensors // 2, replace=False)) for _ in range(4)]
print(*max(map(search, starts), key=lambda design: gains(design)[0]))
