"""Builds the wheel: the Python files, with the launcher and the jars that Maven makes in the folder above.

It needs only the standard library, so that pip need fetch nothing to build.
"""
from __future__ import annotations

import base64
import email
import hashlib
import subprocess
import tarfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
FACTS = email.message_from_string((HERE / "PKG-INFO").read_text())
NAME = f"{FACTS['Name']}-{FACTS['Version']}"
WHEEL = b"Wheel-Version: 1.0\nGenerator: sepnmf\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
# The other backends and file formats are of no use from Python.
JARS = ("nmf-", "backend-admm-", "picocli-", "jackson-core-", "commons-rng-", "uplot-")


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    contents = {name: path.read_bytes() for name, path in _package().items()}
    contents[f"{NAME}.dist-info/METADATA"] = (HERE / "PKG-INFO").read_bytes()
    contents[f"{NAME}.dist-info/WHEEL"] = WHEEL
    record = f"{NAME}.dist-info/RECORD"
    lines = [f"{name},sha256={_digest(data)},{len(data)}" for name, data in contents.items()]
    contents[record] = "\n".join([*lines, f"{record},,\n"]).encode()
    file = Path(wheel_directory, f"{NAME}-py3-none-any.whl")
    with zipfile.ZipFile(file, "w") as wheel:
        for name, data in contents.items():
            wheel.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return file.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """It holds the jars too, since their sources lie outside this folder."""
    files = _package() | {name: HERE / name for name in ("PKG-INFO", "pyproject.toml", "build_backend.py")}
    file = Path(sdist_directory, f"{NAME}.tar.gz")
    with tarfile.open(file, "w:gz") as archive:
        for name, path in files.items():
            archive.add(path, f"{NAME}/{name}")
    return file.name


def _package() -> dict[str, Path]:
    """Each file of the installed package, by its name there."""
    own = [path for path in sorted((HERE / "sepnmf").rglob("*")) if path.is_file() and path.suffix != ".pyc"]
    files = {path.relative_to(HERE).as_posix(): path for path in own}
    if (HERE / "sepnmf" / "java").exists():
        return files
    root = HERE.parent
    if not (root / "nmf").exists():
        raise SystemExit("error: sepnmf is built from a whole checkout of nmf, and this folder lies in none.")
    # The checkout's launcher builds what is stale, and says what is missing.
    if subprocess.run(["bash", str(root / "nmf"), "--version"], stdout=subprocess.DEVNULL).returncode != 0:
        raise SystemExit("error: The jars could not be built. That takes a JDK 17 or later, and Maven.")
    target = root / "nmf-cli" / "target"
    jars = [target / "nmf-cli.jar", *map(Path, (target / "classpath.txt").read_text().strip().split(":"))]
    files |= {f"sepnmf/java/lib/{jar.name}": jar for jar in jars if jar.name.startswith(JARS)}
    files |= {f"sepnmf/java/bin/{path.name}": path for path in sorted((root / "nmf-dist/src/main/bin").iterdir())}
    return files | {"sepnmf/java/LICENSE": root / "LICENSE"}


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
