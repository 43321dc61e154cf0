import pytest

from tests.laws import laws
from tests.laws.catalogues import fill, random_items

SEED = 3


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_random_items_and_their_twins_keep_the_laws(sqlite_shop, model):
    places = laws.with_twins(random_items(SEED, 16), SEED)
    fill(sqlite_shop, places)
    checks = laws.check_items(sqlite_shop, places, model)
    assert [check for check in checks if not check.holds] == []
    assert len({check.law for check in checks}) >= 10
