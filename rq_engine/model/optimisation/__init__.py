"""Which policy is best: the optimisers, their searches, and the division of shared space."""
