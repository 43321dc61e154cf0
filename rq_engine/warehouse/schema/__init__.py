"""The tables and views, and the migrations that make them."""
