"""The types that the other packages pass around."""
