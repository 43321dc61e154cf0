"""What a policy costs: by the paper's formula, by a quick surrogate, and by simulation."""
