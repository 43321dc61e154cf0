"""What people read: summaries of runs, the explanation of an item, and the HTML report."""
