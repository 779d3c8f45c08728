"""The tables of properties and of functions, and their look-ups, as HTML for a page."""
