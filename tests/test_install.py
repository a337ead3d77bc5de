"""The product works from another folder once installed, from a wheel or from a git URL. No network is used."""

import json
import os
import shutil
import site
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

import pytest

import pipeproof
from support import ROOT
from support.cli import write_case

SETUPTOOLS = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]
FOLDERS = {package: ROOT / folder for package, folder in SETUPTOOLS["package-dir"].items()}
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith(("GIT_", "PYTHONPATH"))}


def call(*command, cwd):
    done = subprocess.run(command, cwd=cwd, env=ENVIRONMENT, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def files_in(folder):
    found = (path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return {path.relative_to(folder) for path in found if not path.name.startswith(".")}


def test_every_package_is_listed():
    found = {
        ".".join([package, *path.parent.parts])
        for package, folder in FOLDERS.items()
        for path in files_in(folder)
        if path.suffix == ".py"
    }
    assert set(SETUPTOOLS["packages"]) == found


@pytest.mark.parametrize("package", FOLDERS)
def test_every_data_file_is_listed(package):
    folder = FOLDERS[package]
    listed = {path.relative_to(folder) for glob in SETUPTOOLS["package-data"][package] for path in folder.glob(glob)}
    assert not {path for path in files_in(folder) if path.suffix != ".py"} - listed


def as_wheel(source):
    call(sys.executable, "-m", "build", "--wheel", "--no-isolation", cwd=source)
    return Path(shutil.move(next((source / "dist").glob("*.whl")), source.parent))


def as_git_url(source):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    shutil.copy(ROOT / ".gitignore", source)
    git = ("git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false")
    for command in (("init",), ("add", "."), ("commit", "--message", "Copy the working tree")):
        call(*git, *command, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.slow
@pytest.mark.parametrize("package", [as_wheel, as_git_url])
def test_the_installed_product_runs_from_another_folder(tmp_path, package):
    source, home, elsewhere = tmp_path / "source", tmp_path / "environment", tmp_path / "another folder"
    for folder in FOLDERS.values():
        shutil.copytree(folder, source / folder.name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    elsewhere.mkdir()

    venv.create(home, symlinks=os.name != "nt")
    scripts = home / ("Scripts" if os.name == "nt" else "bin")
    python = scripts / "python"
    packages = Path(call(python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'))", cwd=home).strip())
    # Dependencies are borrowed as plain folders. Their .pth files do not run, so an editable pipeproof stays unseen.
    borrowed = [*site.getsitepackages(), *(path for path in sys.path if path.endswith("site-packages"))]
    (packages / "borrowed.pth").write_text("\n".join(borrowed), "utf-8")
    offline = ("--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir", "--disable-pip-version-check")
    call(python, "-m", "pip", "install", *offline, "--ignore-installed", "--no-compile", package(source), cwd=home)
    source.rename(tmp_path / "moved away")

    installed = Path(call(python, "-c", "import pipeproof; print(pipeproof.__file__)", cwd=elsewhere).strip()).parent
    assert installed.samefile(packages / "pipeproof")
    for name, folder in FOLDERS.items():
        assert files_in(folder) <= files_in(packages.joinpath(*name.split(".")))
    case = write_case(elsewhere)
    call(scripts / "pipeproof", "calc", case.name, "-o", "sheet.html", cwd=elsewhere)
    assert "Colebrook" in (elsewhere / "sheet.html").read_text("utf-8")
    record = json.loads(call(python, "-m", "pipeproof", "calc", case.name, "--format", "json", cwd=elsewhere))
    assert record["results"] == dict(pipeproof.calculate(case).results)
