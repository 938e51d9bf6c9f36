"""Times OpenBLAS, on one thread, on the shapes of the JMH benchmark Kernels."""

import os
import timeit

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from scipy.linalg import blas, lapack


def microseconds(call):
    timer = timeit.Timer(call)
    count = timer.autorange()[0]
    return 1e6 * min(timer.repeat(3, count)) / count


def calls(size):
    steps = np.arange(size)
    matrix = np.asfortranarray(1 / (1 + 10 * abs(steps[:, None] - steps) / size))
    vector = matrix[:, 1].copy()
    factor = lapack.dpotrf(matrix, lower=1)[0]
    return {
        "dot": lambda: blas.ddot(vector, vector),
        "matrixTimesVector": lambda: blas.dgemv(1.0, matrix, vector),
        "triangularSolve": lambda: blas.dtrsv(factor, vector, lower=1),
        "cholesky": lambda: lapack.dpotrf(matrix, lower=1, clean=0),
    }


# What Python takes to make a call is measured on one number, and taken off.
overheads = {name: microseconds(call) for name, call in calls(2).items()}
for size in (100, 600):
    for name, call in calls(size).items():
        print(f"OpenBLAS {name:18} {size:4} {microseconds(call) - overheads[name]:10.3f} us")
