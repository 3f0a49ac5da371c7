"""Several blocks and wedges, which slide but do not tip."""
