"""A result held against an earlier one."""
