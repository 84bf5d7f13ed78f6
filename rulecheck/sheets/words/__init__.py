"""What the headings and the names in a sheet say."""
