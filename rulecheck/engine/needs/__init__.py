"""What a set of rules asks of a file."""
