"""What a policy really does, under the rules of docs/simulation.md."""
