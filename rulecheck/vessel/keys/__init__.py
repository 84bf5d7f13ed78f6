"""What a part is made of: keys, and the kinds of value that they hold."""
