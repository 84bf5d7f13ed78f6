"""Many vessel files in one run."""
