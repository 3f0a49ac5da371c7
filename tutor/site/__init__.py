"""A folder of static files, in which practice and the editor run in the visitor's browser."""
