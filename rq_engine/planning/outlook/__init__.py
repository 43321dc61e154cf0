"""What a model that looks ahead is told of the coming days: seasons, promotions, forecasts."""
