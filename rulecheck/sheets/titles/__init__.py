"""What the text around the tables says: the vessel, the date, units, captions, and sizes common to many rows."""
