"""A form says where each table of a sheet lies, and what each of its columns is."""
