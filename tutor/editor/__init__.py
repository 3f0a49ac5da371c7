"""The editor: a page on which a teacher poses a problem, with all its logic behind a few JSON requests."""
