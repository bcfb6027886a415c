"""The numerical methods that rules may call, with the units and shapes of their arguments.

Nothing here imports numpy: a method's module is loaded on its first call. Every method is pure, takes and
returns SI floats and tuples of them, and raises `ValueError` with the cause when its input cannot be used.
Lists run from the lowest floor up, and a matrix has one row for each mode unless its method says otherwise.
"""

from typing import NamedTuple


class Method(NamedTuple):
    """Where a method lives, and the (unit, rank) of each parameter and of the result.

    Rank 0 is a number, 1 a list and 2 a matrix. The unit "*" is any dimension; as a result it is the
    dimension of the first "*" parameter.
    """

    target: str
    parameters: tuple[tuple[str, int], ...]
    result: tuple[str, int]


_NUMBER, _NUMBERS, _MATRIX = ("", 0), ("", 1), ("", 2)
_ANY_LIST, _ANY_MATRIX = ("*", 1), ("*", 2)
_WEIGHTS, _FORCES, _PERIODS, _LENGTHS = ("N", 1), ("N", 2), ("s", 1), ("m", 1)
_FLEXIBILITY, _INERTIAS, _ACCELERATIONS = ("m/N", 2), ("N*m*s2", 2), ("m/s2", 1)
# Shape factors, periods, damping ratio, ground accelerations and their time step.
_SHAKING = (_MATRIX, _PERIODS, _NUMBER, _ACCELERATIONS, ("s", 0))

_SIGNATURES: dict[str, dict[str, tuple[tuple[tuple[str, int], ...], tuple[str, int]]]] = {
    "cantilever": {
        "mass_levels": ((_LENGTHS, _LENGTHS), _LENGTHS),
        "shear_flexibility": ((("N/m", 1),), _FLEXIBILITY),
        "natural_periods": ((_WEIGHTS, _FLEXIBILITY), _PERIODS),
        "natural_modes": ((_WEIGHTS, _FLEXIBILITY), _MATRIX),
        "checked_modes": ((_WEIGHTS, _PERIODS, _MATRIX), _MATRIX),
        "cantilever_factors": ((_WEIGHTS, _MATRIX), _MATRIX),
    },
    "spatial": {
        "spatial_component": ((_WEIGHTS, _PERIODS, _MATRIX, _NUMBER), _MATRIX),
        "translation_factors": ((_WEIGHTS, _INERTIAS, _MATRIX), _MATRIX),
        "rotation_factors": ((_WEIGHTS, _INERTIAS, _MATRIX, ("m", 2), _LENGTHS), ("m", 2)),
        "along_direction": ((_ANY_MATRIX, _NUMBERS), _ANY_LIST),
        "along_worst_direction": ((_ANY_MATRIX,), _ANY_LIST),
    },
    "modal": {
        "first_modes": ((_ANY_MATRIX, _NUMBER), _ANY_MATRIX),
        "scale_modes": ((_ANY_MATRIX, _NUMBERS), _ANY_MATRIX),
        "mass_shares": ((_WEIGHTS, _MATRIX), _NUMBERS),
        "modes_to_reach": ((_NUMBERS, _NUMBER), _NUMBER),
        "period_ratios": ((_PERIODS,), _NUMBERS),
        "spectrum_values": ((_PERIODS, _PERIODS, _NUMBERS), _NUMBERS),
        "inertia_forces": ((_WEIGHTS, _MATRIX), _FORCES),
        "inertia_moments": ((_INERTIAS, _NUMBER, ("1/s2", 2)), ("N*m", 2)),
        "modal_torques": ((_FORCES, _LENGTHS), ("N*m", 2)),
        "modal_shears": ((_ANY_MATRIX,), _ANY_MATRIX),
        "modal_moments": ((_FORCES, _LENGTHS), ("N*m", 2)),
        "modal_displacements": ((_FORCES, _WEIGHTS, _PERIODS), ("m", 2)),
        "modal_drifts": ((("m", 2), _LENGTHS), _MATRIX),
        "srss": ((_ANY_MATRIX,), _ANY_LIST),
        "combine_modes": ((_ANY_MATRIX, _NUMBERS), _ANY_LIST),
    },
    "history": {
        "sampling_step": ((("s", 1), _ACCELERATIONS), ("s", 0)),
        "record_peak": ((_ACCELERATIONS,), ("m/s2", 0)),
        "record_correlation": ((_ACCELERATIONS, ("s", 0), _ACCELERATIONS, ("s", 0)), _NUMBER),
        "record_response": ((_ACCELERATIONS, ("s", 0), ("s", 0), _NUMBER), ("m/s2", 0)),
        "period_grid": ((("s", 0), ("s", 0)), _PERIODS),
        "peak_displacements": (_SHAKING, _LENGTHS),
        "peak_drifts": ((*_SHAKING, _LENGTHS), _NUMBERS),
        "peak_shears": ((*_SHAKING, _WEIGHTS), _WEIGHTS),
        "peak_accelerations": (_SHAKING, _ACCELERATIONS),
        "frequency_grid": ((("Hz", 1), ("Hz", 1), ("Hz", 1)), ("Hz", 1)),
        "floor_spectra": ((*_SHAKING, ("Hz", 1), _NUMBER), ("m/s2", 2)),
    },
}

METHODS: dict[str, Method] = {
    name: Method(f"{__package__}.{module}:{name}", parameters, result)
    for module, signatures in _SIGNATURES.items()
    for name, (parameters, result) in signatures.items()
}
