"""Items that share one storage space."""
