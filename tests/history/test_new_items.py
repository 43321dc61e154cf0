import pytest


def test_a_new_item_shifts_from_its_like_sku_to_its_own_history(shop):
    shop.item("old", [10] * 200)
    for days in (0, 9, 45, 90):
        shop.item(f"new-{days}", [30] * days, like_sku="old")
    shop.refresh(batch_size=1)
    rows = [shop.policy(f"new-{days}") for days in (0, 9, 45, 90)]
    assert [row.mean_demand_per_day for row in rows] == pytest.approx([10, 12, 20, 30])
    assert [row.own_demand_share for row in rows] == pytest.approx([0, 0.1, 0.5, 1])
    assert [row.demand_source for row in rows] == ["like_sku"] * 3 + ["own"]
    assert "like_sku old" in shop.issues("new-9")["borrowed_demand"]


@pytest.mark.parametrize("expected", [0.01, 2.5, 4000])
def test_an_expected_demand_stands_in_for_history(sqlite_shop, expected):
    sqlite_shop.item("old", [10, 30] * 50)
    sqlite_shop.item("guessed", [], expected_daily_demand=expected)
    sqlite_shop.item("scaled", [], expected_daily_demand=expected, like_sku="old")
    sqlite_shop.refresh()
    guessed, scaled = sqlite_shop.policy("guessed"), sqlite_shop.policy("scaled")
    assert guessed.demand_source == "expected_daily_demand"
    assert guessed.mean_demand_per_day == pytest.approx(expected)
    assert guessed.demand_std_per_day > 0
    assert scaled.mean_demand_per_day == pytest.approx(expected)
    assert scaled.demand_std_per_day == pytest.approx(expected / 2)


def test_a_like_sku_without_demand_is_named(sqlite_shop):
    sqlite_shop.item("old")
    sqlite_shop.item("new", [], like_sku="olld")
    sqlite_shop.refresh()
    assert sqlite_shop.policy("new") is None
    assert "olld" in sqlite_shop.issues("new")["unusable_like_sku"]
