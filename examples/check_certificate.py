"""Check a certificate by the rules of docs/certificate.md: python3 check_certificate.py MATRIX.npy CERTIFICATE.json"""
import hashlib
import json
import sys
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
TOLERANCE = 1e-6


def norm(x: Array, q: float) -> Array:
    """Return the q-norm of each column. Dividing by the largest entry keeps a high power from underflowing."""
    top = np.abs(x).max(axis=0, initial=sys.float_info.min)
    return np.asarray(top * np.linalg.norm(x / top, q, axis=0))


def prepare(s: Array, steps: dict[str, Any]) -> Array:
    """Turn M, which is overwritten, into the program's matrix S."""
    if steps["tfIdf"]:
        s *= np.log(len(s) / np.maximum(1, (s > 0).sum(axis=0)))
        s /= np.where(s.any(axis=1), np.linalg.norm(s, axis=1), 1)[:, None]
    for j, entries in steps["replaced"]:
        s[[i for i, _ in entries], j] = [value for _, value in entries]
    s *= np.array(steps["rowFactors"] or [1])[:, None]
    s = np.array(steps["basis"]) @ s if steps["basis"] else s
    return np.asarray(s * np.array(steps["columnFactors"] or [1]))


def residuals(a: Array, t: Array, cert: dict[str, Any], radius: Array, q: float) -> Array:
    """Return each column's residual under an X with 0 <= X_ij <= t_i: its listed fit, or else one by the groups."""
    b = np.array([a[:, group] @ t[group] for group in cert["groups"]]).reshape(-1, len(a)).T
    y = np.clip(np.linalg.lstsq(b, a, rcond=None)[0], 0, 1)
    r: Array = a - b @ y
    todo = np.setdiff1d(np.arange(len(t)), [j for j, _ in cert["fits"]])
    for _ in range(10_000):  # Projected coordinate descent, on the columns that do not fit yet.
        todo = todo[norm(r[:, todo], q) > radius[todo]]
        if not todo.size:
            break
        for k in np.flatnonzero(b.any(axis=0)):
            step = np.clip(b[:, k] @ r[:, todo] / (b[:, k] @ b[:, k]), -y[k, todo], 1 - y[k, todo])
            y[k, todo] += step
            r[:, todo] -= np.outer(b[:, k], step)
    for j, fit in cert["fits"]:
        r[:, j] = a[:, j] - sum(np.clip(x, 0, t[i]) * a[:, i] for i, x in fit)
    return r


def check(matrix: Array, cert: dict[str, Any]) -> tuple[bool, float | None, float | None]:
    """Return whether the claims hold, and the upper and lower bounds that the certificate proves."""
    if cert.get("certificateVersion") != 2:
        return False, None, None
    m, program = np.delete(matrix, cert["matrix"]["droppedRows"], axis=0), cert["program"]
    m[:, np.isnan(m).any(axis=0)] = 0
    places = np.flatnonzero(m.T)
    digest = hashlib.sha256(np.column_stack([places, m.T.flat[places]]).astype("<f8").tobytes())
    if [*m.shape, digest.hexdigest()] != [cert["matrix"][key] for key in ("rows", "columns", "sha256")]:
        return False, None, None
    s = prepare(m, cert["preparation"])
    live = np.abs(s).sum(axis=0) >= sys.float_info.min  # The other columns take no part.
    w = np.where(live, np.abs(s).sum(axis=0), np.inf)
    a, p, t, u = s / w, np.array(program["costs"]), np.zeros(len(w)), np.zeros(s.shape)
    scale = w if program["model"] == "absolute" else np.ones(len(w))
    radius = np.clip(program["budget"] / scale, program["leastRadius"], program["mostRadius"])
    q, trace = program["norm"] or np.inf, program["trace"]
    t[[i for i, _ in cert["weights"]]] = [weight for _, weight in cert["weights"]]
    u.T[[j for j, _ in cert["duals"]]] = np.reshape([dual for _, dual in cert["duals"]], (-1, len(s)))

    # Upper bound: weights that are feasible cost at least the optimum. Overlapping groups would allow X_ij > t_i.
    grouped = [i % len(t) for group in cert["groups"] for i in group]
    ratios = norm(residuals(a, t, cert, radius, q), q)[live] / radius[live]
    feasible = (t.min() >= 0 and t.max() <= 1 + TOLERANCE and not t[~live].any()
                and (not trace or abs(t.sum() - trace) <= TOLERANCE * trace) and len(set(grouped)) == len(grouped)
                and norm(ratios, q if program["entrywise"] else np.inf) <= 1 + TOLERANCE)

    # Lower bound: every feasible t has h <= t @ g, so the least p @ t + h - t @ g is at most the optimum.
    dual_q = np.inf if q == 1 else 1 / (1 - 1 / q)
    g = sum((np.maximum(0, u[:, j] @ a) for j in np.flatnonzero(live & u.any(axis=0))), np.zeros(len(w)))
    slack = (radius * norm(u, dual_q))[live]
    h = (u * a).sum() - norm(slack, dual_q if program["entrywise"] else 1)
    reduced = np.sort((-g if cert["infeasible"] else p - g)[live])
    lower = float(h + reduced @ (np.clip(trace - np.arange(len(reduced)), 0, 1) if trace else reduced < 0))
    if cert["infeasible"]:
        return lower > 0, None, None
    cost = float(p @ t)
    claims = [] if cert["objective"] is None else [feasible and cost <= cert["objective"] + TOLERANCE * abs(cost)]
    claims += [] if cert["lowerBound"] is None else [lower >= cert["lowerBound"] - TOLERANCE * abs(lower)]
    return bool(claims) and all(claims), cost if feasible else None, lower


if __name__ == "__main__":
    with open(sys.argv[2], encoding="utf-8") as file:
        valid, objective, lower_bound = check(np.load(sys.argv[1]).astype(float), json.load(file))
    print(json.dumps({"valid": valid, "objective": objective, "lowerBound": lower_bound}))
    sys.exit(0 if valid else 1)
