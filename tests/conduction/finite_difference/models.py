"""Seeded models of every shape, with every mixture of faces."""

import random

from heatcore.conduction.finite_difference import Face, Grid, Model

SCHEMES = ["explicit", "implicit", "crank-nicolson"]


def random_model(seed):
    rng = random.Random(seed)

    def face():
        T, h, flux = rng.uniform(300, 600), 10 ** rng.uniform(1, 5), rng.uniform(-1e3, 1e4)
        return rng.choice(
            [
                Face.fixed(T),
                Face.insulated(),
                Face.heated(flux),
                Face.convecting(h, T),
                Face.convecting(h, T, flux),
            ]
        )

    size, nodes = rng.uniform(0.02, 0.2), rng.randint(3, 8)
    hollow = rng.choice([{}, {"r_i": size * rng.uniform(0.01, 0.9), "inner": face()}])
    sides = {side: face() for side in ("left", "right", "bottom", "top")}
    bar = Grid.rectangle(size, rng.uniform(0.02, 0.2), nodes, rng.randint(3, 8), **sides)
    grid = [
        Grid.wall(size, nodes, left=face(), right=face()),
        Grid.cylinder(size, nodes, outer=face(), **hollow),
        Grid.sphere(size, nodes, outer=face(), **hollow),
        bar,
        bar,
    ][seed % 5]
    profile = [[rng.uniform(300, 600) for _ in range(nodes)] for _ in range(grid.rows)]
    return Model(grid, 30, 1e-5, rng.choice([450, profile]), generation=rng.choice([0, 2e5]))
