"""Tests of the installed package. .ci/check-python installs it and runs them."""
from __future__ import annotations

import os
import pickle
import signal
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
import scipy.optimize
import scipy.sparse
from numpy.typing import NDArray
from sklearn.utils.estimator_checks import check_estimator

from sepnmf import JavaNotFoundError, NMFError, NMFWarning, SeparableNMF

Array = NDArray[np.float64]
SPECTRA = np.random.default_rng(0).random((3, 20))


def mixtures(seed: int, count: int = 200) -> Array:
    """The first three rows are pure."""
    random = np.random.default_rng(seed)
    amounts = np.vstack([np.eye(3), random.dirichlet([3, 3, 3], count - 3)])
    return np.asarray(amounts @ SPECTRA + 1e-3 * random.standard_normal((count, 20)))


@pytest.fixture(scope="module")
def model() -> SeparableNMF:
    return SeparableNMF(3).fit(mixtures(1))


@pytest.mark.parametrize("kind", [np.asarray, np.asfortranarray, np.float32, scipy.sparse.coo_matrix, pd.DataFrame])
def test_every_kind_of_input_gives_the_pure_rows(kind: Any) -> None:
    X = mixtures(1)
    fitted = SeparableNMF(3)
    amounts = fitted.fit_transform(kind(X))
    assert fitted.pure_indices_.tolist() == [0, 1, 2] and fitted.result_["status"] == "optimal"
    np.testing.assert_allclose(fitted.components_, X[:3], rtol=1e-6)
    np.testing.assert_allclose(fitted.inverse_transform(amounts), X, atol=0.01)


def test_a_pickled_model_transforms_as_scipy_does(model: SeparableNMF) -> None:
    Y = mixtures(2) + 0.03 * np.random.default_rng(3).standard_normal((200, 20))
    with pytest.warns(NMFWarning, match="far worse") as caught:
        amounts = pickle.loads(pickle.dumps(model)).transform(Y)
    assert [getattr(warning.message, "code") for warning in caught] == ["poor-fit"]
    np.testing.assert_allclose(amounts, [scipy.optimize.nnls(model.components_.T, y)[0] for y in Y], atol=1e-9)


@pytest.mark.filterwarnings("ignore::sepnmf.NMFWarning")
@pytest.mark.parametrize("case", range(3), ids=["refined", "sum-to-one", "sparse-counts"])
def test_a_model_that_the_release_pickled_transforms_as_it_did(case: int) -> None:
    fitted, new, amounts = pickle.loads((Path(__file__).parent / "released" / "db1c817.pickle").read_bytes())[case]
    np.testing.assert_allclose(fitted.transform(np.array(new)), amounts, atol=1e-9)
    # These read every parameter, and so fail on a new one that an old pickle lacks.
    assert fitted.get_params()["n_components"] == fitted.n_components_ and "SeparableNMF" in repr(fitted)


@pytest.mark.filterwarnings("ignore::sepnmf.NMFWarning")
def test_a_sum_of_one_agrees_with_slsqp() -> None:
    fitted = SeparableNMF(3, sum_to_one=True).fit(mixtures(1))
    Y = np.random.default_rng(4).random((10, 20))
    for y, found in zip(Y, fitted.transform(Y)):
        best = scipy.optimize.minimize(lambda h: np.sum((h @ fitted.components_ - y) ** 2), np.full(3, 1 / 3),
                                       bounds=[(0, 1)] * 3, constraints={"type": "eq", "fun": lambda h: h.sum() - 1},
                                       tol=1e-14)
        np.testing.assert_allclose(found, best.x, atol=1e-6)


@pytest.mark.filterwarnings("ignore::sepnmf.NMFWarning")
def test_sparse_counts_take_new_data_points() -> None:
    X = scipy.sparse.csr_matrix(np.random.default_rng(5).poisson(0.3, (60, 40)))
    fitted = SeparableNMF(3)
    np.testing.assert_allclose(fitted.fit_transform(X)[:25], fitted.transform(X[:25]), atol=1e-9)


@pytest.mark.filterwarnings("ignore::sepnmf.NMFWarning")
def test_under_tf_idf_a_row_does_not_depend_on_its_batch() -> None:
    X = np.random.default_rng(5).poisson(0.3, (60, 40))
    fitted = SeparableNMF(3, options=["--tf-idf"])
    amounts = fitted.fit_transform(X)
    np.testing.assert_allclose(fitted.transform(X[:5]), amounts[:5], atol=1e-9)
    # A pickle with a basis of version 1 has no lengths.
    del fitted._basis["documentLengths"]
    fitted._basis["basisVersion"] = 1
    with pytest.warns(NMFWarning, match="Fit again"):
        np.testing.assert_allclose(fitted.transform(X), amounts, atol=1e-9)


def test_a_row_with_a_gap_is_set_aside(model: SeparableNMF) -> None:
    Y = mixtures(2, 10)
    Y[4, 7] = np.nan
    with pytest.warns(NMFWarning, match="missing values"):
        assert np.isnan(model.transform(Y)).any(axis=1).nonzero()[0].tolist() == [4]


def test_masks_zeros_and_numbered_columns_are_respected(model: SeparableNMF) -> None:
    Y = np.ma.masked_greater(mixtures(2, 10) + 9 * np.eye(10, 20, -9), 5)  # type: ignore[no-untyped-call]
    with pytest.warns(NMFWarning, match="missing values"):
        assert np.isnan(model.transform(Y)[9]).all()
    assert not model.transform(np.zeros((2, 20))).any()
    frame = pd.DataFrame(mixtures(1), columns=np.linspace(400, 900, 20))
    with pytest.raises(ValueError, match="same order"):
        SeparableNMF(3).fit(frame).transform(frame.iloc[:, ::-1])


def test_errors_become_pythons() -> None:
    with pytest.raises(ValueError, match="Give a rank from 1 to 200"):
        SeparableNMF(500).fit(mixtures(1))
    with pytest.raises(NMFError, match="infeasible"):
        SeparableNMF(1, options=["--model", "hottopixx", "--noise", "0.001"]).fit(mixtures(1, 20))


def test_missing_java_is_named(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(JavaNotFoundError, match="Java 17"):
        SeparableNMF(3).fit(mixtures(1))


def test_an_interrupt_stops_the_jvm_and_leaves_no_files(tmp_path: Path) -> None:
    def is_running() -> bool:
        return subprocess.run(["pgrep", "-f", f"java .*{tmp_path}"], capture_output=True).returncode == 0

    slow = ("import numpy, sepnmf; X = numpy.random.default_rng(1).random((3000, 200));"
            " sepnmf.SeparableNMF(options=['--noise', '1', '--gap', '1e-9']).fit(X)")
    with subprocess.Popen([sys.executable, "-c", slow], env={**os.environ, "TMPDIR": str(tmp_path)}, text=True,
                          stderr=subprocess.PIPE,
                          preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as host:
        while not is_running() and host.poll() is None:
            time.sleep(0.05)
        host.send_signal(signal.SIGINT)
        assert "KeyboardInterrupt" in host.communicate()[1]
    assert not is_running() and not list(tmp_path.iterdir())


@pytest.mark.filterwarnings("ignore")
def test_scikit_learns_own_checks() -> None:
    check_estimator(SeparableNMF(2))


def test_compositions_set_the_scales_of_the_fractions() -> None:
    random = np.random.default_rng(2)
    truth = np.vstack([np.eye(3), random.dirichlet([3, 3, 3], 97)])
    X = random.uniform(0.3, 3, (100, 1)) * truth @ SPECTRA
    fitted = SeparableNMF(3).fit(X, compositions={row: truth[row, ::-1] for row in (5, 6, 7, 8)})
    assert fitted.parts_.tolist() == [2, 1, 0]
    np.testing.assert_allclose(fitted.fractions(X), truth, atol=1e-4)
    with pytest.raises(ValueError, match="no sample 100"):
        SeparableNMF(3).fit(X, compositions={100: [0.2, 0.3, 0.5]})


def test_known_spectra_are_held() -> None:
    fitted = SeparableNMF(3, known=SPECTRA[:2], pure="columns").fit(mixtures(1))
    np.testing.assert_allclose(fitted.components_[:2], SPECTRA[:2], rtol=1e-12)
    with pytest.raises(ValueError, match="20 features"):
        SeparableNMF(3, known=SPECTRA.T).fit(mixtures(1))
