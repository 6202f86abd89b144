"""A pytest plugin: every test, and every example in a docstring, runs in an empty folder."""

import pytest


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
