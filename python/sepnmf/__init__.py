"""Near-separable NMF with a proof of optimality, as a scikit-learn transformer. It needs Java 17 or later."""
from ._estimator import SeparableNMF
from ._program import JavaNotFoundError, NMFError, NMFWarning

__all__ = ["JavaNotFoundError", "NMFError", "NMFWarning", "SeparableNMF"]
