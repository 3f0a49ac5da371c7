"""The student draws the free-body diagram, and the coach judges it from the record."""
