"""Rings, knots and small bodies on which all forces meet."""
