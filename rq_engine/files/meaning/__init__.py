"""What the rows mean: which of them count, and which cannot be true."""
