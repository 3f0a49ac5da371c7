"""Frames and trusses in space. They are read and taken apart as in the plane; the route and the words are here."""
