"""`qlsbench assess` beside its parts: `circuit`, which also measures, `measure --scale rows`, and
the solve that it times."""

import json

from hard_systems import Matrix, contrast, convection, write
from harness import Comparison, Context, Result, seconds_and_output


def compare(context: Context, name: str, matrix: Matrix) -> Comparison:
    file = write(context.scratch / "A.mtx", matrix)

    def fastest(command: str, *flags: str) -> tuple[float, str]:
        program = context.programs / "qlsbench"
        return min(seconds_and_output([program, command, file, *flags]) for _ in range(3))

    seconds, output = fastest("assess", "--format=json")
    parts = fastest("circuit")[0] + fastest("measure", "--scale=rows")[0]
    return Comparison(
        name, "its parts", seconds, parts + json.loads(output)["classical"]["seconds"], 1
    )


def run(context: Context) -> list[Result]:
    return [
        compare(context, "diffusion with jumps, 300²", contrast(300, 2)),
        compare(context, "convection, 24³", convection(24)),
    ]
