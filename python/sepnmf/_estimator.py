"""The scikit-learn transformer. All the mathematics is the program's."""
from __future__ import annotations

import json
import tempfile
from pathlib import Path
from typing import Any, Collection, Mapping, Sequence

import numpy as np
import scipy.sparse
from numpy.typing import NDArray
from sklearn.base import BaseEstimator, TransformerMixin
from sklearn.utils import validation

from . import _program

Array = NDArray[np.float64]
Compositions = Mapping[int, Collection[float]]
# These are mapped as they are stored; any other type is converted to the first.
_STORED_TYPES = [np.float64, np.float32, np.int32, np.int16, np.uint16, np.uint8]


class SeparableNMF(TransformerMixin, BaseEstimator):  # type: ignore[misc]
    """Finds the few rows of X of which all others are nonnegative mixtures: X ≈ amounts @ components_.

    X is data points × features: an array, a sparse matrix or a DataFrame. A row with a NaN is set aside, and its
    amounts are NaN. Messages speak of nmf's matrix, X.T, whose columns are the data points.

    Parameters
    ----------
    n_components : how many to find. None estimates it.
    method : "lp", with a proof, or a greedy method: "spa", "snpa", "xray", "vca" or "nfindr".
    refine : give the best estimate: use pure data points or pure features, and weight the features by their noise.
    pure : where the pure points are, in nmf's terms: "auto", "columns" (data points) or "rows" (features).
    known : spectra × features, held as components. They count towards n_components, and imply refine.
    sum_to_one : make each row's amounts sum to one.
    outliers : keep rows that explain only themselves out of the components, and list them.
    time_limit : seconds after which the best answer so far is taken, with a warning.
    n_jobs : the most threads to use. None or -1 is all cores. The answer does not depend on it.
    random_state : the seed of the costs and the samples. None is the command line's, so runs repeat.
    options : more words for `nmf factorize`, such as ["--noise", "0.1"].

    Attributes
    ----------
    components_ : n_components_ × features. A feature that was set aside is NaN.
    pure_indices_ : the row of X that stands for each component, ascending.
    n_components_ : how many were found.
    parts_ : the component that each part of `fit`'s compositions is.
    outlier_indices_ : the rows that `outliers` set apart.
    relative_error_ : the norm of X - amounts @ components_, over that of X.
    result_ : the JSON of `nmf factorize`, with the status, the bounds and the evidence.
    """

    # A pickle from before these parameters has neither.
    pure: str | None = None
    known: Any = None

    def __init__(self, n_components: int | None = None, *, method: str = "lp", refine: bool = False,
                 sum_to_one: bool = False, outliers: bool = False, time_limit: float | None = None,
                 n_jobs: int | None = None, random_state: Any = None, options: Sequence[str] = (),
                 pure: str | None = None, known: Any = None) -> None:
        self.n_components = n_components
        self.method = method
        self.refine = refine
        self.sum_to_one = sum_to_one
        self.outliers = outliers
        self.time_limit = time_limit
        self.n_jobs = n_jobs
        self.random_state = random_state
        self.options = options
        self.pure = pure
        self.known = known

    def fit(self, X: Any, y: object = None, compositions: Compositions | None = None) -> SeparableNMF:
        """Finds the components.

        compositions : for some rows of X, by position, their known fractions. These set the scales of `fractions`.
            `parts_` then says which component each place in a list is.
        """
        self._fit(X, compositions)
        return self

    def fit_transform(self, X: Any, y: object = None, compositions: Compositions | None = None) -> Array:
        """Finds the components, and returns the amounts: data points × components."""
        return self._fit(X, compositions)

    def transform(self, X: Any) -> Array:
        """The amounts of the components in each row, by nonnegative least squares."""
        return self._unmix(X, "H.npy")

    def fractions(self, X: Any) -> Array:
        """The amounts on a common scale, so that each row sums to one: data points × components."""
        return self._unmix(X, "fractions.npy")

    def _unmix(self, X: Any, wanted: str) -> Array:
        validation.check_is_fitted(self, "components_")
        X = self._checked(X, reset=False)
        if abs(X).max() == 0:
            return np.zeros((X.shape[0], self.n_components_))
        # Without its topics, the basis of sparse counts takes new data points, as every other does.
        basis: dict[str, Any] = {**self._basis, "topics": None, "inputOptions": []}
        with tempfile.TemporaryDirectory(prefix="sepnmf") as name:
            folder = Path(name)
            (folder / "fitted").mkdir()
            (folder / "fitted" / "basis.json").write_text(json.dumps(basis))
            reading = [word for word in self._basis["inputOptions"] if word.startswith(("--unlog=", "--nodata="))]
            _program.run(["unmix", *self._files(X, folder), "--with", folder / "fitted", *reading], folder)
            return _transposed(folder / wanted)

    def inverse_transform(self, X: Any) -> Array:
        """The mixtures that these amounts make."""
        validation.check_is_fitted(self, "components_")
        return np.asarray(np.asarray(X) @ self.components_, dtype=np.float64)

    def get_feature_names_out(self, input_features: object = None) -> NDArray[np.object_]:
        validation.check_is_fitted(self, "components_")
        return np.array([f"separablenmf{k}" for k in range(self.n_components_)], dtype=object)

    def _fit(self, X: Any, compositions: Compositions | None) -> Array:
        X = self._checked(X, reset=True)
        with tempfile.TemporaryDirectory(prefix="sepnmf") as name:
            folder = Path(name)
            given = [*self._known(X, folder), *_standards(compositions, folder)]
            result = _program.run(["factorize", *self._files(X, folder), *self._settings(), *given], folder)
            self.components_ = _transposed(folder / "W.npy")
            self._basis: dict[str, Any] = json.loads((folder / "basis.json").read_bytes())
            amounts = _transposed(folder / "H.npy")
        self.result_ = result
        self.pure_indices_ = np.array(result["columns"], dtype=np.intp)
        self.outlier_indices_ = np.array(result["outliers"], dtype=np.intp)
        names = [component["name"] for component in result["components"]]
        self.parts_ = np.array([names.index(name) for name in map("part {}".format, range(len(names)))
                                if name in names], dtype=np.intp)
        self.n_components_ = int(result["rank"])
        self.relative_error_ = float(result["relativeError"])
        return amounts

    def _settings(self) -> list[str]:
        if isinstance(self.options, str):
            raise ValueError(f"options is one string. Give a list of words, such as {self.options.split()}.")
        seed = self.random_state
        if isinstance(seed, np.random.RandomState):
            seed = seed.randint(2**31 - 1)
        values = {"rank": self.n_components, "method": self.method, "time-limit": self.time_limit, "seed": seed,
                  "pure": self.pure}
        switches = {"refine": self.refine, "sum-to-one": self.sum_to_one, "outliers=refit": self.outliers}
        return [*(f"--{name}={value}" for name, value in values.items() if value is not None),
                *(f"--{name}" for name, on in switches.items() if on), *self.options]

    def _known(self, X: Any, folder: Path) -> list[object]:
        if self.known is None:
            return []
        if hasattr(self.known, "columns") and list(self.known.columns) != self._features(self.known.columns):
            raise ValueError("The columns of known are not those of X. Give the same, in the same order.")
        spectra = np.atleast_2d(np.asarray(self.known, dtype=np.float64))
        if spectra.shape[1:] != X.shape[1:]:
            raise ValueError(f"known has the shape {spectra.shape}. Give spectra × {X.shape[1]} features.")
        np.save(folder / "known.npy", spectra.T)
        return ["--known", folder / "known.npy"]

    def _features(self, otherwise: Any) -> list[Any]:
        return list(getattr(self, "feature_names_in_", self._numbered or otherwise))

    def _files(self, X: Any, folder: Path) -> list[object]:
        """Saves X where the program can map it, and gives the words that both commands take."""
        if scipy.sparse.issparse(X):
            file = folder / "X.npz"
            scipy.sparse.save_npz(file, X, compressed=False)
        else:
            file = folder / "X.npy"
            np.save(file, X)
        threads = [] if self.n_jobs in (None, -1) else [f"--threads={self.n_jobs}"]
        return [file, "--transpose", *threads, "--out", folder, "--format", "npy", "--no-report"]

    def _checked(self, X: Any, reset: bool) -> Any:
        if hasattr(X, "columns"):
            # scikit-learn compares only names that are text, and wavelengths are numbers.
            numbered = [name for name in X.columns if not isinstance(name, str)]
            if reset:
                self._numbered = numbered
            elif numbered and self._numbered and numbered != self._numbered:
                raise ValueError("The columns of X are not those that were fitted. Give the same, in the same order.")
        elif reset:
            self._numbered = []
        if isinstance(X, np.ma.MaskedArray):
            X = np.where(X.mask, np.nan, np.asarray(X, dtype=np.float64))
        settings = {"reset": reset, "accept_sparse": "csr", "dtype": _STORED_TYPES}
        # scikit-learn renamed both in 1.6.
        if hasattr(validation, "validate_data"):
            return validation.validate_data(self, X, ensure_all_finite=False, **settings)
        return self._validate_data(X, force_all_finite=False, **settings)

    def _more_tags(self) -> dict[str, object]:
        return {"allow_nan": True}

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = tags.input_tags.sparse = True
        return tags


def _standards(compositions: Compositions | None, folder: Path) -> list[object]:
    if compositions is None:
        return []
    if not isinstance(compositions, Mapping) or len({len(values) for values in compositions.values()}) != 1:
        raise ValueError("Give compositions as a dict from a row's position to its fractions, as many for each,"
                         " such as {4: [0.2, 0.8]}.")
    parts = [f"part {k}" for k in range(len(next(iter(compositions.values()))))]
    lines: list[list[object]] = [["row", *parts]]
    lines += [[row, *map(float, values)] for row, values in compositions.items()]
    (folder / "compositions.csv").write_text("".join(",".join(map(str, line)) + "\n" for line in lines))
    return ["--compositions", folder / "compositions.csv"]


def _transposed(file: Path) -> Array:
    return np.asarray(np.load(file).T, dtype=np.float64)
