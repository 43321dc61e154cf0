"""What past runs promised, beside a replay of the demand that came."""
