"""The adaptive demand model, and the search for the policy that really costs least."""
