"""Questions about published runs: what if, how would it have gone, and how did it go."""
