import os

import pytest
from hypothesis import HealthCheck, settings

from footdoc import pango

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=40, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile("deep", settings.get_profile("seeded"), derandomize=False, max_examples=1500)
settings.load_profile(os.environ.get("FOOTDOC_TEST_PROFILE", "seeded"))


def pytest_configure(config):
    config.addinivalue_line("markers", "pdf: makes a PDF, and so needs Pango")


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    os.environ["FOOTDOC_CACHE"] = str(tmp_path_factory.mktemp("cache"))
    os.environ["FOOTDOC_HOME"] = str(tmp_path_factory.mktemp("home"))


def pytest_runtest_setup(item):
    if item.get_closest_marker("pdf") and (fault := pango.missing()):
        (pytest.fail if os.environ.get("FOOTDOC_REQUIRE_PDF") else pytest.skip)(str(fault))
