"""What each way of setting policies would have cost on real history."""
